package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.BeamAxes;
import org.tautline.exchange.common.LoadValues;
import org.tautline.exchange.common.Notes;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.CatenaryCable;
import org.tautline.model.Freedom;
import org.tautline.model.LineLoad;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.Settlement;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Builds a load case from each load pattern of a script. */
final class ScriptLoads {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private final Structure structure;
    private final ScriptNodes nodes;
    private final ScriptElements elements;
    private final Notes notes;
    private final Map<Integer, DoubleUnaryOperator> series = new HashMap<>();
    private final Map<Integer, LoadPattern> patterns = new LinkedHashMap<>();

    /** A load on a catenary takes the place of its weight and of earlier loads, so only the last is kept. */
    private final Map<Member, LineLoad> catenaryLoads = new HashMap<>();

    private final List<LoadPattern> all = new ArrayList<>();
    private final Map<Integer, Integer> tagUses = new HashMap<>();
    private @Nullable LoadPattern current;

    ScriptLoads(Structure structure, ScriptNodes nodes, ScriptElements elements, Notes notes) {
        this.structure = structure;
        this.nodes = nodes;
        this.elements = elements;
        this.notes = notes;
    }

    /** All patterns, with those that have been removed. */
    List<LoadPattern> patterns() {
        return all;
    }

    void removeSeries(int tag) {
        series.remove(tag);
    }

    void removePattern(int tag) {
        Optional.ofNullable(patterns.remove(tag)).ifPresent(pattern -> pattern.hold(0));
    }

    /** A series that cannot be read matters only to the patterns that use it. */
    void series(Arguments arguments) throws UnreadableFileException {
        String type = arguments.word();
        int tag = arguments.newTag(series);
        series(type, arguments).ifPresent(read -> series.put(tag, read));
        arguments.discard();
    }

    void pattern(Arguments arguments) throws UnreadableFileException {
        current = null;
        String type = arguments.word();
        if (!"Plain".equals(type)) {
            throw new UnsupportedCommandException("a pattern " + Names.quote(type) + " is no static load");
        }
        int tag = arguments.newTag(patterns);
        double factor = arguments.option("-fact", 1) * arguments.option("-factor", 1);
        Optional<DoubleUnaryOperator> read;
        if (arguments.numbersAhead() > 0) {
            read = Optional.ofNullable(series.get(arguments.tag()));
        } else {
            Arguments inline = arguments.inner();
            read = series(inline.word(), inline);
        }
        DoubleUnaryOperator overTime = read.orElseThrow(() ->
                new UnsupportedCommandException("its time series is not Linear, Constant or a Path of listed values"));
        int uses = tagUses.merge(tag, 1, Integer::sum);
        LoadPattern pattern = new LoadPattern(
                newCase("pattern" + tag + (uses > 1 ? "." + uses : "")),
                time -> factor * overTime.applyAsDouble(time),
                arguments.place());
        patterns.put(tag, pattern);
        all.add(pattern);
        current = pattern;
    }

    void onNode(Arguments arguments) throws UnreadableFileException {
        NodeLoad load = FACTORY.createNodeLoad();
        load.setNode(nodes.next(arguments));
        for (Freedom freedom : nodes.freedoms(load.getNode())) {
            set(load, freedom.getLiteral().replace('u', 'f').replace('r', 'm'), freedom, arguments.number());
        }
        loads(arguments).add(load);
    }

    /** Reads {@code sp}, whose freedom the caller has to hold. */
    void settlement(Node node, Freedom freedom, Arguments arguments) throws UnreadableFileException {
        Settlement load = FACTORY.createSettlement();
        load.setNode(node);
        set(load, freedom.getLiteral(), freedom, arguments.number());
        loads(arguments).add(load);
    }

    void onElements(Arguments arguments) throws UnreadableFileException {
        List<Member> members = loaded(arguments);
        arguments.word();
        String type = arguments.word().replaceFirst("^-", "");
        boolean uniform = "beamUniform".equals(type);
        int across = structure.isPlane() ? 1 : 2;
        int count = arguments.numbersAhead() - across - (uniform ? 0 : 1);
        if (!uniform && !"beamPoint".equals(type) || count < 0 || count > 1) {
            throw new UnsupportedCommandException("only whole-length -beamUniform and -beamPoint loads are read");
        }
        double y = arguments.number();
        double z = across == 2 ? arguments.number() : 0;
        double at = uniform ? 0 : arguments.number();
        double x = arguments.number(0);
        List<Load> loads = loads(arguments);
        for (Member member : members) {
            if (member instanceof Beam beam) {
                Vector3 force = toGlobal(beam, x, y, z);
                loads.add(uniform ? LoadValues.lineLoad(member, force) : LoadValues.pointLoad(member, at, force));
            } else if (member instanceof CatenaryCable && uniform) {
                LineLoad load = LoadValues.lineLoad(member, new Vector3(y, z, x));
                loads.add(load);
                Optional.ofNullable(catenaryLoads.put(member, load)).ifPresent(EcoreUtil::remove);
            } else {
                notes.skip(arguments.place(), "An eleLoad on an element that takes none in OpenSees is left out.");
            }
        }
    }

    /** The change of temperature that the catenaries have from the start, if any has one. */
    Optional<LoadCase> warming() {
        if (elements.temperatureChange().isEmpty()) {
            return Optional.empty();
        }
        LoadCase loadCase = newCase("warming");
        elements.temperatureChange()
                .forEach((member, change) -> loadCase.getLoads().add(LoadValues.temperature(member, change)));
        return Optional.of(loadCase);
    }

    /** Takes each catenary's weight off the load that replaces it. Call this once the patterns are scaled. */
    void finish() {
        catenaryLoads.forEach(
                (member, load) -> load.setQz(Numbers.tidy(load.getQz() + Defaults.weight(member.getSection()))));
    }

    private List<Member> loaded(Arguments arguments) throws UnreadableFileException {
        List<Member> members = new ArrayList<>();
        if ("-range".equals(arguments.word())) {
            int first = arguments.tag();
            int last = arguments.tag();
            elements.byTag().forEach((tag, member) -> {
                if (tag >= first && tag <= last) {
                    members.add(member);
                }
            });
        }
        for (double tag : arguments.numbers()) {
            Member member = elements.byTag().get((int) tag);
            if (member == null) {
                notes.omit(arguments.place(), "An eleLoad on an element that was not read is left out.");
            } else {
                members.add(member);
            }
        }
        return members;
    }

    private static Optional<DoubleUnaryOperator> series(String type, Arguments arguments)
            throws UnreadableFileException {
        double factor = arguments.option("-factor", 1);
        return switch (type.replaceFirst("(?<=.)Series$", "")) {
            case "Linear" -> Optional.of(time -> factor * time);
            case "Constant" -> Optional.of(time -> factor);
            case "Path", "Series" -> path(arguments, factor);
            default -> Optional.empty();
        };
    }

    /** Linear between its points, and 0 outside them unless it keeps its last value. */
    private static Optional<DoubleUnaryOperator> path(Arguments arguments, double factor)
            throws UnreadableFileException {
        boolean keepsLast = arguments.flag("-useLast");
        double step = arguments.option("-dt", 0);
        double start = arguments.option("-startTime", 0);
        double[] listed = arguments.list("-values");
        double[] values = arguments.flag("-prependZero")
                ? DoubleStream.concat(DoubleStream.of(0), Arrays.stream(listed)).toArray()
                : listed;
        double[] times = step > 0
                ? IntStream.range(0, values.length)
                        .mapToDouble(i -> start + i * step)
                        .toArray()
                : arguments.list("-time");
        if (listed.length < 2 || times.length != values.length) {
            return Optional.empty();
        }
        return Optional.of(time -> {
            for (int i = 1; i < times.length && time >= times[0]; i++) {
                if (time <= Numbers.tidy(times[i]) && times[i] > times[i - 1]) {
                    return factor
                            * (values[i - 1]
                                    + (values[i] - values[i - 1]) * (time - times[i - 1]) / (times[i] - times[i - 1]));
                }
            }
            return keepsLast && time >= times[0] ? factor * values[values.length - 1] : 0;
        });
    }

    /** In two dimensions local y is local x turned a quarter to the left, even where that points down. */
    private Vector3 toGlobal(Beam beam, double x, double y, double z) {
        List<Vector3> axes = BeamAxes.of(beam);
        Vector3 localY = structure.isPlane() ? axes.get(0).cross(Vector3.Y) : axes.get(1);
        return axes.get(0).times(x).plus(localY.times(y)).plus(axes.get(2).times(z));
    }

    private void set(Load load, String feature, Freedom freedom, double value) {
        load.eSet(load.eClass().getEStructuralFeature(feature), nodes.sign(freedom) * value + 0.0);
    }

    private LoadCase newCase(String id) {
        LoadCase loadCase = FACTORY.createLoadCase();
        loadCase.setId(id);
        structure.getLoadCases().add(loadCase);
        return loadCase;
    }

    private List<Load> loads(Arguments arguments) throws UnreadableFileException {
        double named = arguments.option("-pattern", Double.NaN);
        LoadPattern pattern = Double.isNaN(named) ? current : patterns.get((int) named);
        if (pattern == null) {
            throw new UnsupportedCommandException("it is in no pattern that was read");
        }
        return pattern.loadCase().getLoads();
    }
}
