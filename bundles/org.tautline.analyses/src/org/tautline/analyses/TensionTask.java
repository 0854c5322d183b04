package org.tautline.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.modes.MemberAsHung;
import org.tautline.mechanics.modes.StiffCable;
import org.tautline.mechanics.modes.TensionFit;
import org.tautline.mechanics.modes.TensionFit.Measured;
import org.tautline.model.Analysis;
import org.tautline.model.CableEnds;
import org.tautline.model.Member;
import org.tautline.model.Reading;
import org.tautline.model.TensionFromFrequency;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.Units;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Translation;

/** Fits the tension of each member that has readings. Its chord and its load are those of the start state. */
record TensionTask(List<Listened> members, boolean clamped, double gravity) implements MechanicsTask {
    /** Frequencies can be read to better than this, so a greater misfit has another cause. */
    private static final double POOR_FIT = 0.02;

    /** At this sag over the chord, the theory of shallow cables puts the tension out by about 2%. */
    private static final double SHALLOW = 1.0 / 30;

    /** A sag parameter of this size raises the first frequency by 0.5%. */
    private static final double FELT_SAG = 0.12;

    /** A member's section, and its readings. */
    record Listened(
            int index,
            String name,
            double mass,
            double weight,
            double axialStiffness,
            double bending,
            List<Measured> readings) {}

    private record Fitted(Listened member, MemberAsHung hung, StiffCable cable, TensionFit fit) {
        double tautString() {
            return member.readings.stream()
                    .mapToDouble(reading -> cable.tautStringTension(reading.mode(), reading.frequency()))
                    .average()
                    .orElseThrow();
        }
    }

    private record Compared(Fitted own, Measured reading) {
        double computed() {
            return own.cable.frequency(reading.mode(), own.fit.tension());
        }
    }

    static MechanicsTask of(Analysis analysis, Translation translation) {
        TensionFromFrequency fitting = (TensionFromFrequency) analysis;
        Units units = Units.of(fitting);
        Map<Member, List<Measured>> readings = new LinkedHashMap<>();
        for (Reading reading : fitting.getReadings()) {
            readings.computeIfAbsent(reading.getMember(), member -> new ArrayList<>())
                    .add(new Measured(reading.getMode(), reading.getFrequency()));
        }
        List<Listened> members = new ArrayList<>();
        readings.forEach((member, own) -> {
            SectionValues section = SectionValues.of(member.getSection());
            members.add(new Listened(
                    translation.indexOf(member),
                    member.getId(),
                    section.mass() * units.massFactor(),
                    section.weight(),
                    section.elasticModulus() * section.area(),
                    section.elasticModulus() * section.inertiaY(),
                    List.copyOf(own)));
        });
        return new TensionTask(List.copyOf(members), fitting.getEnds() == CableEnds.CLAMPED, units.gravity());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        StageOutcome start = context.start();
        List<Fitted> fits = new ArrayList<>();
        for (Listened member : members) {
            context.checkpoint();
            if (!start.state().isActive(member.index)) {
                return context.stopped(
                        Stop.Cause.MEMBER,
                        about(member, "is not in place in the start state. Start from a stage that has it."));
            }
            MemberAsHung hung = MemberAsHung.in(start, member.index, member.weight);
            StiffCable cable = cable(member, hung, hung.load());
            TensionFit fit = TensionFit.of(cable, member.readings, hung.tension());
            if (!fit.bounded()) {
                return context.stopped(
                        Stop.Cause.NO_CONVERGENCE,
                        about(
                                member,
                                "has no tension that gives its readings: they are too low for its bending stiffness"
                                        + " or its weight. Check their mode numbers, its ends, and its section's mass"
                                        + " and inertiaY."));
            }
            fits.add(new Fitted(member, hung, cable, fit));
        }
        AnalysisResult result = context.emptyResult().with(tensions(fits), readings(fits));
        for (Fitted own : fits) {
            for (String warning : warnings(own)) {
                result = result.withWarning(about(own.member, warning));
            }
        }
        return result;
    }

    private StiffCable cable(Listened member, MemberAsHung hung, Vector3 load) {
        double across = load.cross(hung.chord().unit()).length();
        return new StiffCable(
                hung.chord().length(), member.mass, across, member.axialStiffness, member.bending, clamped);
    }

    private static Remark about(Listened member, String text) {
        return new Remark("Member " + member.name + " " + text, List.of(), List.of(member.index));
    }

    private List<String> warnings(Fitted own) {
        List<String> warnings = new ArrayList<>();
        double tension = own.fit.tension();
        if (!own.fit.rivals().isEmpty()) {
            warnings.add("fits its readings about as well at "
                    + own.fit.rivals().stream().map(Figures::force).collect(Collectors.joining(" and at "))
                    + " as at " + Figures.force(tension)
                    + ", which is nearest to the model's tension. A reading of another mode would decide.");
        }
        if (own.fit.misfit() > POOR_FIT) {
            warnings.add("misses its readings by " + Figures.percent(own.fit.misfit())
                    + " even at the best tension. Check their mode numbers, its ends, and its section's inertiaY.");
        }
        if (own.cable.sagRatio(tension) > SHALLOW) {
            warnings.add("would sag by " + Figures.percent(own.cable.sagRatio(tension))
                    + " of its chord, beyond the theory of shallow cables. Check the tension with a modal analysis.");
        }
        StiffCable heavy = cable(own.member, own.hung, Vector3.Z.times(own.member.mass * gravity));
        if (own.hung.load().isZero() && heavy.sagParameter(tension) > FELT_SAG) {
            warnings.add("has mass but no weight, so it is taken not to sag. A real cable would, which raises its"
                    + " first frequency: give its section a weight.");
        }
        if (clamped && own.member.bending == 0) {
            warnings.add("has no inertiaY, so clamping its ends changes nothing. Give its section one.");
        }
        return warnings;
    }

    private static ResultTable tensions(List<Fitted> fits) {
        return ResultTable.bySubject("tensions", "Tensions", fits, own -> Subject.member(own.member.index))
                .number(ResultQuantity.of("tension", "Tension", "force"), own -> own.fit.tension())
                .number(ResultQuantity.of("tautString", "Taut string", "force"), Fitted::tautString)
                .number(ResultQuantity.of("misfit", "Misfit", "1"), own -> rounded(own.fit.misfit()))
                .number(ResultQuantity.of("modelTension", "In the model", "force"), own -> own.hung.tension())
                .number(
                        ResultQuantity.of("sagParameter", "Sag parameter λ²", "1"),
                        own -> own.cable.sagParameter(own.fit.tension()))
                .number(
                        ResultQuantity.of("bendingParameter", "Bending parameter ξ", "1"),
                        own -> own.member.bending > 0 ? own.cable.bendingParameter(own.fit.tension()) : Double.NaN)
                .build();
    }

    private static ResultTable readings(List<Fitted> fits) {
        List<Compared> rows = fits.stream()
                .flatMap(own -> own.member.readings.stream().map(reading -> new Compared(own, reading)))
                .toList();
        return ResultTable.about("readings", "Readings", rows, row -> Subject.member(row.own.member.index))
                .number(ResultQuantity.of("mode", "Mode", "1"), row -> row.reading.mode())
                .number(ResultQuantity.of("measured", "Measured", "frequency"), row -> row.reading.frequency())
                .number(ResultQuantity.of("computed", "At the fitted tension", "frequency"), Compared::computed)
                .number(
                        ResultQuantity.of("misfit", "Misfit", "1"),
                        row -> rounded(row.computed() / row.reading.frequency() - 1))
                .number(
                        ResultQuantity.of("tautString", "Taut string", "force"),
                        row -> row.own.cable.tautStringTension(row.reading.mode(), row.reading.frequency()))
                .build();
    }

    /** To a millionth, below which a misfit is the search's own. */
    private static double rounded(double misfit) {
        return Math.rint(misfit * 1e6) / 1e6 + 0.0;
    }
}
