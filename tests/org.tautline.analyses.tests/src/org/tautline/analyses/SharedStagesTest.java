package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.run.Run;

/** An analysis that shares its leading stages with others has, to the last bit, the result that it has alone. */
class SharedStagesTest {
    private static final String DEAD = "<stage name='dead'><apply loadCase='push'/></stage>";
    private static final String MORE = "<stage name='more'><apply loadCase='push' factor='2'/></stage>";
    private static final String PROP = "<stage name='propped' activate='prop'/>";
    private static final List<String> COURSES = List.of(
            DEAD + MORE,
            DEAD + MORE + "<stage name='axle'><apply loadCase='onBeam'/></stage>",
            DEAD + MORE + "<stage name='lost' remove='stay prop'><apply loadCase='push'/></stage>",
            DEAD,
            DEAD + "<stage name='jacked'><jack member='stay' tension='90'/></stage>",
            DEAD + PROP + MORE,
            DEAD + PROP,
            DEAD + "<stage name='hung'><apply loadCase='onCable'/></stage>",
            "<stage name='crushed'><apply loadCase='crush'/></stage>" + MORE,
            "<stage name='crushed'><apply loadCase='crush'/></stage>");

    private static CheckedModel model() throws IOException {
        String analyses = IntStream.range(0, COURSES.size())
                .mapToObj(index -> "<analysis xsi:type='taut:StaticAnalysis' id='a" + index + "'>" + COURSES.get(index)
                        + "</analysis>")
                .collect(Collectors.joining());
        return CheckedModel.of(TautFile.read("""
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    lengthUnit="m" forceUnit="kN" plane="true">
                  <material id="steel" elasticModulus="2e8" unitWeight="78.5" yieldStress="4e5"/>
                  <section id="girder" material="steel" area="0.01" inertiaY="2e-4"/>
                  <section id="rope" material="steel" area="3e-4"/>
                  <node id="root"/><node id="tip" x="8"/><node id="head" z="6"/><node id="foot" z="-5"/>
                  <support node="root" fixed="ux uz ry"/><support node="head" fixed="ux uz"/><support node="foot" fixed="ux uz"/>
                  <member xsi:type="taut:Beam" id="arm" nodes="root tip" section="girder" divisions="2"/>
                  <member xsi:type="taut:DiscreteCable" id="stay" nodes="tip head" section="rope" given="tension" value="40"/>
                  <member xsi:type="taut:StraightCable" id="prop" nodes="tip foot" section="rope" given="tension" value="10"/>
                  <loadCase id="push"><load xsi:type="taut:NodeLoad" node="tip" fz="-8"/></loadCase>
                  <loadCase id="crush"><load xsi:type="taut:NodeLoad" node="tip" fx="-1e5"/></loadCase>
                  <loadCase id="onBeam"><load xsi:type="taut:PointLoad" member="arm" at="0.3" fz="-9"/></loadCase>
                  <loadCase id="onCable"><load xsi:type="taut:PointLoad" member="stay" at="0.33" fz="-1"/></loadCase>
                  %s
                </taut:Structure>
                """.formatted(analyses).getBytes(StandardCharsets.UTF_8), "shared.taut"));
    }

    @Test
    void leadingStagesAreSolvedOnceAndChangeNoResult() throws IOException {
        Queue<String> ends = new ConcurrentLinkedQueue<>();
        Monitor counting = new Monitor() {
            @Override
            public void stepped(String analysis, String stage, double fraction) {
                if (fraction == 1) {
                    ends.add(stage);
                }
            }
        };
        Options options = Options.DEFAULT.withDetail();
        List<AnalysisResult> together =
                Run.prepare(model(), options).execute(counting).analyses();

        for (AnalysisResult shared : together) {
            Run alone = Run.prepare(model(), options.withAnalyses(List.of(shared.id())));
            assertEquals(alone.execute(Monitor.NONE).analyses(), List.of(shared), shared.id());
        }
        // One dead load with the prop, one without it, and one for the cable that needs a joint under its load.
        assertEquals(3, Collections.frequency(ends, "dead"));
        assertEquals(2, Collections.frequency(ends, "more"));
        assertEquals(8, together.stream().filter(AnalysisResult::converged).count());
    }

    @Test
    void streamGetsTheSameAnalysesInOrderAndTheRunKeepsNoStates() throws IOException {
        Run run = Run.prepare(model(), Options.DEFAULT);
        List<AnalysisResult> streamed = new ArrayList<>();

        Results rest = run.stream(Monitor.NONE, streamed::add);

        assertEquals(run.execute(Monitor.NONE).analyses(), streamed);
        assertEquals(
                streamed.stream().map(AnalysisResult::converged).toList(),
                rest.analyses().stream().map(AnalysisResult::converged).toList());
        assertTrue(rest.analyses().stream()
                .allMatch(analysis -> analysis.lastState().isEmpty()));
        IOException full = assertThrows(
                IOException.class,
                () -> run.stream(Monitor.NONE, analysis -> {
                    throw new IOException("The disk is full.");
                }));
        assertEquals("The disk is full.", full.getMessage());
    }
}
