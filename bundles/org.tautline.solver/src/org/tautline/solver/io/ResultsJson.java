package org.tautline.solver.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Ground;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.StartPoint;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;

/** The JSON that users' scripts read. Its names are fixed: add to them, but do not change them. */
public final class ResultsJson {
    private static final int FORMAT = 1;

    private final JsonLines json;
    private final Results results;
    private final Drawing drawing;

    private final Predicate<String> members;
    private final List<Integer> nodes;

    private ResultsJson(JsonLines json, Results results, Predicate<String> nodes, Predicate<String> members) {
        this.members = members;
        this.nodes = IntStream.range(0, results.drawing().nodes().size())
                .filter(node -> nodes.test(results.drawing().nodeId(node)))
                .boxed()
                .toList();
        this.json = json;
        this.results = results;
        drawing = results.drawing();
    }

    /** Streams the results as UTF-8, and leaves the stream open. */
    public static void write(Results results, OutputStream out) throws IOException {
        write(results, out, id -> true, id -> true);
    }

    /** The same, with only the nodes and members of these ids in each state. */
    public static void write(Results results, OutputStream out, Predicate<String> nodes, Predicate<String> members)
            throws IOException {
        ResultsJson writer = new ResultsJson(new JsonLines(out), results, nodes, members).begin();
        for (AnalysisResult analysis : results.analyses()) {
            writer.add(analysis);
        }
        writer.finish(results);
    }

    /** Begins results whose analyses are still to come, with {@link #add} for each and then {@link #finish}. */
    public static ResultsJson open(Results header, OutputStream out) throws IOException {
        return new ResultsJson(new JsonLines(out), header, id -> true, id -> true).begin();
    }

    private ResultsJson begin() throws IOException {
        json.count("format", FORMAT);
        json.text("version", results.productVersion());
        json.text("name", results.name());
        json.text("lengthUnit", results.units().length());
        json.text("forceUnit", results.units().force());
        json.openList("analyses");
        return this;
    }

    public void add(AnalysisResult analysis) throws IOException {
        json.item(analysis, this::analysis);
    }

    /** Writes what is known only at the end of a run, and flushes the stream. */
    public void finish(Results whole) throws IOException {
        json.endList();
        json.list("envelopes", whole.envelopes(), this::envelope);
        json.texts("warnings", whole.warnings());
        json.finish();
        json.close();
    }

    private void analysis(AnalysisResult analysis) throws IOException {
        json.text("id", analysis.id());
        json.text("type", analysis.type());
        StartPoint start = analysis.startPoint();
        if (start != null) {
            json.open("start");
            json.text("analysis", start.analysis());
            json.text("stage", start.stage());
            json.end();
        }
        json.flag("converged", analysis.converged());
        Stop stop = analysis.stop();
        if (stop != null) {
            json.text("message", stop.remark().message());
        }
        json.list("warnings", analysis.warnings(), warning -> {
            json.text("message", warning.message());
            places(warning);
        });
        json.list("stages", analysis.stages(), this::stage);
        ShapeResult shape = analysis.shape();
        if (shape != null) {
            shape(shape);
        }
        SeriesResult series = analysis.series();
        if (series != null) {
            series(series);
        }
        PartsJson.write(analysis.parts(), results, json);
        if (stop != null) {
            failure(stop);
        }
    }

    private void failure(Stop stop) throws IOException {
        json.openLine("failure");
        json.text("cause", stop.cause().label());
        json.text("stage", stop.stage());
        json.number("fraction", stop.fraction());
        places(stop.remark());
        State last = stop.lastState();
        if (last != null) {
            json.openLine("lastState");
            state(last);
            json.end();
        }
        json.end();
    }

    private void places(Remark remark) throws IOException {
        json.texts("nodes", remark.nodes().stream().map(drawing::nodeId).toList());
        json.texts("members", remark.members().stream().map(drawing::memberId).toList());
    }

    private void stage(StageResult stage) throws IOException {
        json.text("name", stage.name());
        json.count("iterations", stage.iterations());
        state(stage.state());
        if (!stage.jacks().isEmpty()) {
            json.map(
                    "jacks",
                    stage.jacks(),
                    jack -> drawing.memberId(jack.member()),
                    jack -> json.number("lengthChange", jack.lengthChange()));
        }
    }

    private void state(State state) throws IOException {
        json.openLine("balance");
        json.numbers("load", components(state.balance().load()));
        json.numbers("reaction", components(state.balance().reaction()));
        json.number("outOfBalance", state.balance().outOfBalance());
        json.end();
        json.map(
                "nodes",
                nodes,
                drawing::nodeId,
                node -> json.components(State.Movement.NAMES, state.nodes().get(node)::get));
        json.map(
                "reactions",
                state.reactions(),
                reaction -> drawing.nodeId(reaction.node()),
                reaction -> json.components(State.Reaction.NAMES, reaction::get));
        json.map(
                "members",
                state.members().stream()
                        .filter(member -> members.test(drawing.memberId(member.member())))
                        .toList(),
                member -> drawing.memberId(member.member()),
                this::member);
    }

    private static List<Double> components(Vector3 vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    private void member(MemberState member) throws IOException {
        MemberResult forces = member.forces();
        if (forces instanceof MemberResult.Joint joint) {
            joint(joint, drawing.members().get(member.member()));
            return;
        }
        if (forces instanceof MemberResult.Span span) {
            span(span);
        } else {
            json.number("unstressedLength", forces.unstressedLength());
            json.number("stress", forces.stress());
        }
        if (forces instanceof MemberResult.Spans several) {
            json.numbers("slips", several.slips());
            json.list("spans", several.spans(), this::span);
        } else if (forces instanceof MemberResult.Beam beam) {
            section("start", beam.start());
            section("end", beam.end());
        }
        Extremes extremes = member.extremes();
        if (extremes != null) {
            bound("least", extremes.least());
            bound("greatest", extremes.greatest());
        }
        if (forces instanceof MemberResult.Span && !Double.isNaN(member.innerPeak())) {
            json.number("peakTension", member.innerPeak());
        }
        json.number("peakStress", member.basis().peakStress());
        if (member.basis().axialOnly()) {
            json.flag("axialOnly", true);
        }
        if (!Double.isNaN(member.utilisation())) {
            json.number("utilisation", member.utilisation());
        }
        Double grounded = member.extras().get(Ground.GROUNDED_LENGTH);
        if (grounded != null) {
            json.number(Ground.GROUNDED_LENGTH, grounded);
        } else if (!member.extras().isEmpty()) {
            json.open("extra");
            for (Map.Entry<String, Double> extra : member.extras().entrySet()) {
                json.number(extra.getKey(), extra.getValue());
            }
            json.end();
            extraUnits(drawing.members().get(member.member()).extras());
        }
    }

    private void joint(MemberResult.Joint joint, Drawing.DrawnMember drawn) throws IOException {
        List<State.Reaction> actions = State.Reaction.of(joint, drawn);
        json.open("force");
        json.components(State.Reaction.NAMES, actions.get(0)::get);
        json.end();
        if (drawn.isRigidLink()) {
            json.map(
                    "forces",
                    actions,
                    action -> drawing.nodeId(action.node()),
                    action -> json.components(State.Reaction.NAMES, action::get));
        } else {
            json.open("movement");
            json.components(State.Movement.NAMES, new State.Movement(joint.slide(), joint.turn())::get);
            json.end();
            json.flag("lifted", joint.lifted());
        }
    }

    private void extraUnits(List<ResultQuantity> quantities) throws IOException {
        if (!quantities.isEmpty()) {
            json.open("extraUnits");
            for (ResultQuantity quantity : quantities) {
                json.text(quantity.key(), results.units().of(quantity.dimension()));
            }
            json.end();
        }
    }

    private void span(MemberResult.Span span) throws IOException {
        json.number("unstressedLength", span.unstressedLength());
        json.number("tensionStart", span.tensionStart());
        json.number("tensionEnd", span.tensionEnd());
        json.number("horizontalTension", span.horizontalTension());
        json.number("chordForce", span.chordForce());
        json.number("sag", span.sag());
        json.number("stress", span.stress());
        json.flag("slack", span.slack());
        json.flag("yielded", span.yielded());
    }

    private void section(String name, SectionForces forces) throws IOException {
        json.open(name);
        sectionForces(forces);
        json.end();
    }

    private void bound(String name, Extremes.Bound bound) throws IOException {
        json.open(name);
        sectionForces(bound.forces());
        for (int axis = 0; axis < 3; axis++) {
            json.number(State.Movement.NAMES.get(axis), bound.displacement().get(axis));
        }
        json.end();
    }

    private void sectionForces(SectionForces forces) throws IOException {
        for (SectionForce force : SectionForce.values()) {
            json.number(force.label(), force.of(forces));
        }
    }

    private void shape(ShapeResult shape) throws IOException {
        json.map("cuttingList", shape.cuttingList(), cut -> drawing.memberId(cut.member()), cut -> {
            json.number("unstressedLength", cut.unstressedLength());
            json.number("change", cut.change());
            json.number("tensionStart", cut.tensionStart());
            json.number("tensionEnd", cut.tensionEnd());
            json.number("sag", cut.sag());
        });
        json.list("targets", shape.targets(), target -> {
            json.text("description", target.description());
            json.number("wanted", target.wanted());
            json.number("achieved", target.achieved());
            json.number("miss", target.miss());
            json.number("weight", target.weight());
        });
    }

    private void series(SeriesResult series) throws IOException {
        json.openLine("series");
        json.list("deck", series.deck(), point -> {
            json.number("x", point.x());
            json.number("deflection", point.deflection());
            json.number("moment", point.moment());
        });
        json.map(
                "towers",
                series.towers(),
                tower -> drawing.nodeId(tower.node()),
                tower -> json.number("sway", tower.sway()));
        json.map("stays", series.stays(), stay -> drawing.memberId(stay.member()), stay -> {
            json.number("force", stay.force());
            json.number("effectiveModulus", stay.effectiveModulus());
            json.text("condition", stay.conditionName());
            if (!Double.isNaN(stay.staticForce())) {
                json.number("staticForce", stay.staticForce());
                json.number("differencePercent", stay.differencePercent());
            }
        });
        json.list("influenceLines", series.lines(), line -> {
            if (line.ofStay()) {
                json.text("member", drawing.memberId(line.index()));
            } else {
                json.text("node", drawing.nodeId(line.index()));
            }
            json.numbers("values", line.values());
        });
        json.end();
    }

    private void envelope(Envelope envelope) throws IOException {
        json.text("id", envelope.id());
        json.flag("complete", envelope.missing().isEmpty());
        json.texts("cases", envelope.cases());
        json.texts("missing", envelope.missing());
        ranges("nodes", envelope.nodes(), drawing::nodeId);
        ranges("reactions", envelope.reactions(), drawing::nodeId);
        ranges("members", envelope.members(), drawing::memberId);
        PartsJson.write(envelope.parts(), results, json);
    }

    private void ranges(String name, List<Envelope.Range> ranges, IntFunction<String> id) throws IOException {
        json.openLine(name);
        for (int next = 0; next < ranges.size(); ) {
            int index = ranges.get(next).index();
            json.openLine(id.apply(index));
            for (; next < ranges.size() && ranges.get(next).index() == index; next++) {
                Envelope.Range range = ranges.get(next);
                json.open(range.quantity());
                json.number("least", range.least());
                json.text("leastCase", range.leastCase());
                json.number("greatest", range.greatest());
                json.text("greatestCase", range.greatestCase());
                json.end();
            }
            json.end();
        }
        json.end();
    }
}
