package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tautline.bench.SaddleNet.Cable;
import org.tautline.bench.SaddleNet.Knot;
import org.tautline.mechanics.Vector3;

/**
 * The net in CalculiX, with one nonlinear SPRINGA for each cable. Everything is in its favour: cables of one length share
 * a spring, the load comes in one increment, and only displacements are written.
 */
final class Calculix {
    private static final String JOB = "net";

    private final Lab lab;
    private final SaddleNet net;
    private final Map<Knot, Integer> numbers = new HashMap<>();
    private long iterations;

    Calculix(Lab lab, SaddleNet net) throws IOException {
        this.lab = lab;
        this.net = net;
        net.knots().forEach(knot -> numbers.put(knot, numbers.size() + 1));
        try (Text text = new Text(lab.folder().resolve(JOB + ".inp"))) {
            writeNodes(text);
            writeStep(text, writeSprings(text));
        }
    }

    private void writeNodes(Text text) throws IOException {
        text.line("*NODE, NSET=NALL");
        for (Knot knot : net.knots()) {
            Vector3 at = net.position(knot);
            text.line(numbers.get(knot) + "," + real(at.x()) + "," + real(at.y()) + "," + real(at.z()));
        }
        text.line("*BOUNDARY");
        for (Knot knot : net.knots()) {
            if (!net.isFree(knot)) {
                text.line(numbers.get(knot) + ",1,3");
            }
        }
    }

    /** Gives the cables' weight at each node. */
    private Map<Knot, Double> writeSprings(Text text) throws IOException {
        Map<Knot, Double> weights = new HashMap<>();
        double axialStiffness = SaddleNet.MODULUS * net.area();
        Map<Integer, List<Cable>> byLength = net.cables().stream()
                .collect(Collectors.groupingBy(cable -> Math.min(cable.bay(), net.size() - cable.bay())));
        int number = 0;
        for (int set = 0; set < byLength.size(); set++) {
            Cable first = byLength.get(set).get(0);
            double chord =
                    net.position(first.to()).minus(net.position(first.from())).length();
            double length = chord / (1 + net.tension() / axialStiffness);
            text.line("*ELEMENT, TYPE=SPRINGA, ELSET=E" + set);
            for (Cable cable : byLength.get(set)) {
                text.line(++number + "," + numbers.get(cable.from()) + "," + numbers.get(cable.to()));
                for (Knot end : List.of(cable.from(), cable.to())) {
                    weights.merge(end, SaddleNet.UNIT_WEIGHT * net.area() * length / 2, Double::sum);
                }
            }
            // Force against elongation from the drawn chord: nothing at the unstressed length, and EA at twice that.
            text.line("*SPRING, ELSET=E" + set + ", NONLINEAR\n");
            text.line("0.," + real(length - chord));
            text.line(real(axialStiffness) + "," + real(2 * length - chord));
        }
        return weights;
    }

    private void writeStep(Text text, Map<Knot, Double> weights) throws IOException {
        text.line("*STEP, NLGEOM\n*STATIC\n1.,1.\n*CLOAD");
        for (Knot knot : net.knots()) {
            if (net.isFree(knot)) {
                text.line(numbers.get(knot) + ",3," + real(-net.snow(knot) - weights.get(knot)));
            }
        }
        text.line("*NODE PRINT, NSET=NALL\nU\n*END STEP");
    }

    /** CalculiX tells a spring's table from its freedoms by the decimal point. */
    private static String real(double value) {
        String number = Text.number(value);
        return number.contains(".") ? number : number + ".";
    }

    void solve(int threads) throws IOException {
        List<String> log = lab.run(Map.of("OMP_NUM_THREADS", String.valueOf(threads)), "ccx", JOB);
        if (log.stream().noneMatch(line -> line.contains("Job finished"))) {
            throw new IOException("CalculiX did not finish: " + log.subList(Math.max(0, log.size() - 5), log.size()));
        }
        iterations =
                log.stream().filter(line -> line.matches(" *iteration +\\d+ *")).count();
    }

    long iterations() {
        return iterations;
    }

    /** The vertical displacement of each node in the last solution. */
    double[] deflections() throws IOException {
        return Files.readAllLines(lab.folder().resolve(JOB + ".dat")).stream()
                .map(line -> line.strip().split(" +"))
                .filter(fields -> fields.length == 4)
                .mapToDouble(fields -> Double.parseDouble(fields[3]))
                .toArray();
    }
}
