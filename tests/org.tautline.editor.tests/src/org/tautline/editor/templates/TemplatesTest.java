package org.tautline.editor.templates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tautline.model.Structure;
import org.tautline.model.meta.Geometry;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.Verdict;
import org.tautline.solver.run.Run;

class TemplatesTest {

    /** Larger nets are the same roof with a finer mesh, and belong to the benchmark. */
    private static final int MOST_NET_CABLES = 12;

    private static final int CROSSED = 5;
    private static final double LINEAR_SIZE = 1000;

    static List<String> drawnTemplates() {
        return BuiltInTemplates.all().stream().skip(1).map(Template::id).toList();
    }

    private static Template template(String id) {
        return BuiltInTemplates.all().stream()
                .filter(template -> template.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static double between(Parameter parameter, double share) {
        double most = parameter == CableNet.CABLES ? MOST_NET_CABLES : parameter.most();
        double value = parameter.least() + share * (most - parameter.least());
        return parameter.kind() == Parameter.Kind.COUNT || parameter.kind() == Parameter.Kind.CHOICE
                ? Math.rint(value)
                : value;
    }

    /** No warning, every analysis converges, the check passes, and self-weight leaves the structure close to how it is drawn. */
    private static void assertSolves(Template template, ToDoubleFunction<Parameter> choose) {
        Map<Parameter, Double> values = new LinkedHashMap<>();
        template.parameters().forEach(parameter -> values.put(parameter, choose.applyAsDouble(parameter)));
        String name = template.id() + " " + values.values();
        Structure structure = template.build(values::get);
        CheckedModel checked = CheckedModel.of(structure);
        assertEquals(
                List.of(), checked.problems().stream().map(Problem::message).toList(), name);
        double size = structure.getNodes().stream()
                .mapToDouble(
                        node -> Geometry.distance(node, structure.getNodes().get(0)))
                .max()
                .orElseThrow();
        Results results = Run.prepare(checked, Options.DEFAULT).execute(Monitor.NONE);
        for (AnalysisResult analysis : results.analyses()) {
            assertNull(analysis.stop(), () -> name + ": " + analysis.stop());
            // The longest and most slender bridges are rightly said not to answer linearly to their traffic.
            if (!"MovingLoad".equals(analysis.type()) || size < LINEAR_SIZE) {
                assertEquals(List.of(), analysis.warnings(), name);
            }
            double moved = analysis.stages().stream()
                    .limit(1)
                    .flatMap(stage -> stage.state().nodes().stream())
                    .mapToDouble(node -> node.displacement().length())
                    .max()
                    .orElse(0);
            assertTrue(
                    moved < size / 100 || SeparateCases.areIn(analysis),
                    name + " moves by " + moved + " under its own weight");
        }
        assertFalse(results.verdicts().isEmpty(), name);
        for (Verdict verdict : results.verdicts()) {
            assertTrue(
                    verdict.passed(),
                    () -> name + " fails " + verdict.envelope().id() + " in "
                            + verdict.failures().stream()
                                    .map(member -> member.id(results.drawing()) + " "
                                            + verdict.ratios().get(member.index()))
                                    .limit(3)
                                    .toList());
            assertEquals(0, verdict.axialOnlyCount(), name);
        }
    }

    private static void assertSolvesAtRandom(String id, int count) {
        Random random = new Random(count);
        Assertions.assertAll(IntStream.range(0, count)
                .mapToObj(i -> () -> assertSolves(template(id), parameter -> between(parameter, random.nextDouble()))));
    }

    @ParameterizedTest
    @MethodSource("drawnTemplates")
    void solvesAsItIsOfferedAtBothEndsOfItsRangesAndBetween(String id) {
        assertSolves(template(id), Parameter::initial);
        assertSolves(template(id), parameter -> between(parameter, 0));
        assertSolves(template(id), parameter -> between(parameter, 1));
        assertSolvesAtRandom(id, 4);
    }

    /** The first parameters take all their corners, and each further one follows the parity of some of those. */
    private static int endOf(int corner, int parameter) {
        return (parameter < CROSSED ? corner >> parameter : Integer.bitCount(corner >> parameter - CROSSED)) & 1;
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("drawnTemplates")
    void solvesAtEveryCornerOfItsRanges(String id) {
        Template template = template(id);
        List<Parameter> parameters = template.parameters();
        Assertions.assertAll(IntStream.range(0, 1 << Math.min(parameters.size(), CROSSED))
                .mapToObj(corner -> () -> assertSolves(
                        template, parameter -> between(parameter, endOf(corner, parameters.indexOf(parameter))))));
        assertSolvesAtRandom(id, 30);
    }

    @Test
    void theEmptyModelHasNoErrors() {
        assertFalse(CheckedModel.of(template("empty-model").build(Parameter::initial))
                .hasErrors());
    }

    @Test
    void smallBridgesHaveOneTowerOrTwo() {
        Random random = new Random(1);
        Template bridge = template("cable-stayed-bridge");
        Assertions.assertAll(IntStream.range(0, 8)
                .mapToObj(i -> () -> assertSolves(bridge, parameter -> switch (parameter.label()) {
                    case "Towers" -> i & 1;
                    case "Carries" -> i >> 1 & 1;
                    case "Main span" -> i < 4 ? 20 : 45;
                    default ->
                        between(parameter, random.nextDouble() / (parameter.kind() == Parameter.Kind.COUNT ? 5 : 1));
                })));
    }
}
