package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tautline.bench.GrillageBridge.Part;
import org.tautline.mechanics.Vector3;

/**
 * The bridge in OpenSees, set up for speed: corotational elastic beams with consistent nodal loads, one step for the dead
 * load and one for each case, and patterns that are switched by time series, so the equations are numbered once.
 */
final class OpenSeesPeer {
    private final GrillageBridge bridge;
    private final Map<String, Integer> tags = new HashMap<>();
    private final List<String> lines = new ArrayList<>();
    private final Path script;
    private final Lab lab;

    OpenSeesPeer(Lab lab, GrillageBridge bridge) throws IOException {
        this.lab = lab;
        this.bridge = bridge;
        add("model basic -ndm 3 -ndf 6");
        frame();
        add("model basic -ndm 3 -ndf 3");
        stays();
        add("model basic -ndm 3 -ndf 6");
        add("timeSeries Constant 1");
        pattern(1, List.copyOf(bridge.beams.keySet()), beam -> -beam.shape().weight());
        for (int time = 2; time < bridge.cases.size() + 2; time++) {
            add("timeSeries Path", time, "-time {", time - 1, time, time + 1, "} -values {0 1 0}");
            pattern(time, bridge.cases.get(time - 2), beam -> GrillageBridge.TRAFFIC);
        }
        // With Transformation in place of Plain, a tied freedom that a support fixes is silently wrong.
        add("""
                constraints Plain
                numberer RCM
                system SparseSYM
                test NormDispIncr 1e-6 50
                algorithm KrylovNewton
                integrator LoadControl 1
                analysis Static
                proc solve {steps nodes} {
                    for {set step 0} {$step <= $steps} {incr step} {
                        if {[analyze 1] != 0} {exit 1}
                        set most 0
                        for {set tag 1} {$tag <= $nodes} {incr tag} {
                            lassign [nodeDisp $tag] u v w
                            set most [expr {max($most, $u * $u + $v * $v + $w * $w)}]
                        }
                        if {$step > 0} {puts $::answers [expr {sqrt($most)}]}
                    }
                }
                set answers [open answers.txt w]""");
        add("solve", bridge.cases.size(), bridge.nodes.size(), "; close $answers");
        script = Files.write(lab.folder().resolve("bridge.tcl"), lines);
    }

    private void add(Object... words) {
        lines.add(Stream.of(words).map(String::valueOf).collect(Collectors.joining(" ")));
    }

    private void frame() {
        bridge.nodes.forEach((id, at) -> {
            tags.put(id, tags.size() + 1);
            add("node", tags.get(id), at.x(), at.y(), at.z());
        });
        bridge.supports.forEach(
                (node, fixed) -> add("fix", tags.get(node), fixed.contains("rx") ? "1 1 1 1 1 1" : "0 1 1 0 0 0"));
        add("geomTransf Corotational 1 0 0 1\ngeomTransf Corotational 2 -1 0 0");
        int tag = 0;
        for (Part beam : bridge.beams.values()) {
            GrillageBridge.Shape shape = beam.shape();
            add(
                    "element elasticBeamColumn",
                    ++tag,
                    tags.get(beam.from()),
                    tags.get(beam.to()),
                    shape.area(),
                    shape.modulus(),
                    shape.modulus() / 2.6,
                    shape.torsion(),
                    shape.inertiaY(),
                    shape.inertiaZ(),
                    bridge.chord(beam).z() == 0 ? 1 : 2);
        }
    }

    /** Its catenary needs nodes of three freedoms, so each end of a stay is a twin that is tied to the frame. */
    private void stays() {
        int twin = tags.size();
        bridge.stays.values().stream()
                .flatMap(stay -> Stream.of(stay.from(), stay.to()))
                .distinct()
                .forEach(id -> {
                    Vector3 at = bridge.nodes.get(id);
                    add("node", twin + tags.get(id), at.x(), at.y(), at.z());
                    add("equalDOF", tags.get(id), twin + tags.get(id), "1 2 3");
                });
        int tag = bridge.beams.size();
        for (Part stay : bridge.stays.values()) {
            add(
                    "element CatenaryCable",
                    ++tag,
                    twin + tags.get(stay.from()),
                    twin + tags.get(stay.to()),
                    -stay.shape().weight(),
                    stay.shape().modulus(),
                    stay.shape().area(),
                    unstressedLength(stay),
                    "0 0 0 1e-10 1 0");
        }
    }

    /** Shoots an elastic catenary from the foot with its tension, and corrects the length and the aim by the miss. */
    private double unstressedLength(Part stay) {
        Vector3 chord = bridge.chord(stay);
        double weight = stay.shape().weight();
        double rigidity = stay.shape().modulus() * stay.shape().area();
        double tension = bridge.tension(stay);
        double wanted = Math.asin(chord.z() / chord.length());
        double aim = wanted;
        double length = chord.length();
        for (int round = 0; round < 50; round++) {
            double pull = tension * Math.cos(aim);
            double low = tension * Math.sin(aim);
            double high = low + weight * length;
            double highTension = Math.hypot(pull, high);
            double span = pull * (length / rigidity + Math.log((high + highTension) / (low + tension)) / weight);
            double rise = (low + high) * length / (2 * rigidity) + (highTension - tension) / weight;
            aim += wanted - Math.atan2(rise, span);
            length *= chord.length() / Math.hypot(span, rise);
        }
        return length;
    }

    private void pattern(int tag, List<String> beams, ToDoubleFunction<Part> intensity) {
        Map<Integer, Vector3> loads = new TreeMap<>();
        for (String id : beams) {
            Part beam = bridge.beams.get(id);
            Vector3 chord = bridge.chord(beam);
            double total = intensity.applyAsDouble(beam) * chord.length();
            // The components are fz, mx and my.
            loads.merge(tags.get(beam.from()), new Vector3(6, chord.y(), -chord.x()).times(total / 12), Vector3::plus);
            loads.merge(tags.get(beam.to()), new Vector3(6, -chord.y(), chord.x()).times(total / 12), Vector3::plus);
        }
        add("pattern Plain", tag, tag, "{");
        loads.forEach((node, load) -> add("load", node, "0 0", load.x(), load.y(), load.z(), 0));
        add("}");
    }

    void solve() throws IOException {
        Files.deleteIfExists(lab.folder().resolve("answers.txt"));
        lab.run(Map.of(), "OpenSees", script.toString());
    }

    /** The greatest displacement in each case of the last run. */
    double[] answers() throws IOException {
        return Files.readAllLines(lab.folder().resolve("answers.txt")).stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
