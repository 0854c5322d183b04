package org.tautline.analyses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tautline.model.Analysis;
import org.tautline.model.Cable;
import org.tautline.model.ContinuousCable;
import org.tautline.model.CuttingList;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Part;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.cutting.CablePath;
import org.tautline.model.meta.SectionValues;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Translation;

/**
 * A cutting list.
 *
 * @param growths by member, its length at the preload and temperature over its unstressed length
 * @param stated the cables whose members the model lists
 * @param kink in radians
 * @param whole whether it covers whatever cables stand in the state, and not some that are named
 */
record CuttingTask(
        Map<Integer, Double> growths,
        List<CableRuns.Run> stated,
        double kink,
        double preload,
        double temperature,
        boolean whole)
        implements MechanicsTask {
    private static final ResultQuantity UNSTRESSED =
            ResultQuantity.of("unstressedLength", "Unstressed length", "length");
    private static final ResultQuantity PRELOADED = ResultQuantity.of("preloadedLength", "Length at preload", "length");

    /** A node along a cable, with the lengths up to it. */
    private record Mark(String cable, int node, double unstressed, double preloaded) {}

    private record Listed(CableRuns.Run run, List<Mark> marks) {
        Mark end() {
            return marks.get(marks.size() - 1);
        }
    }

    static MechanicsTask of(Analysis analysis, Translation translation) {
        CuttingList list = (CuttingList) analysis;
        List<Cable> cables = new ArrayList<>(list.getMembers());
        if (cables.isEmpty()) {
            ((Structure) list.eContainer())
                    .getMembers().stream()
                            .filter(Cable.class::isInstance)
                            .map(Cable.class::cast)
                            .forEach(cables::add);
        }
        List<CableRuns.Run> stated = new ArrayList<>();
        for (ContinuousCable cable : list.getCables()) {
            cables.addAll(cable.getMembers());
            stated.add(new CableRuns.Run(
                    Objects.toString(cable.getName(), ""),
                    cable.getMembers().stream().map(translation::indexOf).toList(),
                    CablePath.ends(cable.getMembers()).stream()
                            .map(translation::indexOf)
                            .toList()));
        }
        Map<Section, Double> bySection = new HashMap<>();
        ToDoubleFunction<Section> growth = section -> bySection.computeIfAbsent(section, key -> growth(key, list));
        Map<Integer, Double> growths = new TreeMap<>();
        cables.forEach(cable -> growths.put(translation.indexOf(cable), meanGrowth(cable, growth)));
        return new CuttingTask(
                growths,
                stated,
                Math.toRadians(list.getKink()),
                list.getPreload(),
                list.getTemperature(),
                list.getMembers().isEmpty());
    }

    private static double growth(Section section, CuttingList list) {
        SectionValues values = SectionValues.of(section);
        return 1
                + values.thermalExpansion() * list.getTemperature()
                + list.getPreload() / (values.elasticModulus() * values.area());
    }

    private static double meanGrowth(Cable cable, ToDoubleFunction<Section> growth) {
        double sum = 0;
        double covered = 0;
        if (cable instanceof DiscreteCable chain) {
            for (Part part : chain.getParts()) {
                sum += (part.getUpTo() - covered) * growth.applyAsDouble(part.getSection());
                covered = part.getUpTo();
            }
        }
        return sum + (1 - covered) * growth.applyAsDouble(cable.getSection());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        State state = context.startState();
        Drawing drawing = context.drawing();
        Map<Integer, Double> lengths = new HashMap<>();
        state.members()
                .forEach(member -> lengths.put(member.member(), member.forces().unstressedLength()));
        Set<Integer> loose = new TreeSet<>(growths.keySet());
        if (whole) {
            loose.retainAll(lengths.keySet());
        }
        stated.forEach(run -> loose.addAll(run.members()));
        List<Integer> absent =
                loose.stream().filter(member -> !lengths.containsKey(member)).toList();
        if (!absent.isEmpty()) {
            String message = "Member " + drawing.memberId(absent.get(0)) + " is not part of the structure in the start"
                    + " state, so it has no length there. Start from a stage in which it stands.";
            return context.stopped(Stop.Cause.MEMBER, new Remark(message, List.of(), absent));
        }
        stated.forEach(run -> run.members().forEach(loose::remove));
        List<Listed> cables = Stream.concat(stated.stream(), new CableRuns(drawing, state, loose, kink).runs().stream())
                .map(run -> listed(run, lengths, drawing))
                .toList();
        AnalysisResult result = context.emptyResult()
                .with(
                        new ResultValue(ResultQuantity.of("preload", "Preload", "force"), preload),
                        new ResultValue(
                                ResultQuantity.of("temperature", "Temperature change", "temperature"), temperature),
                        cables(cables, drawing),
                        marks(cables));
        return cables.isEmpty() ? result.withWarning(Remark.of("There is no cable to list.")) : result;
    }

    private Listed listed(CableRuns.Run run, Map<Integer, Double> lengths, Drawing drawing) {
        List<Integer> members = run.members();
        String first = drawing.memberId(members.get(0));
        String range = members.size() == 1 ? first : first + " to " + drawing.memberId(members.get(members.size() - 1));
        List<Mark> marks = new ArrayList<>(List.of(
                new Mark(run.name().isBlank() ? range : run.name(), run.nodes().get(0), 0, 0)));
        for (int member : members) {
            Mark last = marks.get(marks.size() - 1);
            double length = Objects.requireNonNull(lengths.get(member));
            marks.add(new Mark(
                    last.cable(),
                    run.nodes().get(marks.size()),
                    last.unstressed() + length,
                    last.preloaded() + length * Objects.requireNonNull(growths.get(member))));
        }
        return new Listed(run, marks);
    }

    private static ResultTable cables(List<Listed> cables, Drawing drawing) {
        return ResultTable.listing("cables", "Cables to cut", cables)
                .text("cable", "Cable", cable -> cable.end().cable())
                .text(
                        "section",
                        "Section",
                        cable -> cable.run().members().stream()
                                .map(member -> drawing.members().get(member).section())
                                .distinct()
                                .collect(Collectors.joining(", ")))
                .text(
                        "from",
                        "From",
                        cable -> drawing.nodeId(cable.marks().get(0).node()))
                .text("to", "To", cable -> drawing.nodeId(cable.end().node()))
                .number(UNSTRESSED, cable -> cable.end().unstressed())
                .number(PRELOADED, cable -> cable.end().preloaded())
                .build();
    }

    private static ResultTable marks(List<Listed> cables) {
        List<Mark> marks = cables.stream()
                .flatMap(cable -> cable.marks().subList(1, cable.marks().size() - 1).stream())
                .toList();
        return ResultTable.about(
                        "marks",
                        "Marks for clamps, from the start of each cable",
                        marks,
                        mark -> Subject.node(mark.node()))
                .text("cable", "Cable", Mark::cable)
                .number(UNSTRESSED, Mark::unstressed)
                .number(PRELOADED, Mark::preloaded)
                .build();
    }
}
