package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Subject;

/** A time history in the views. */
class PlaybackViewTest extends WorkbenchCase {
    /** One tonne on a spring of 100 kN/m under a sudden 1 kN, for one period. */
    private static final String OSCILLATOR = """
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                lengthUnit="m" forceUnit="kN" plane="true">
              <material id="soft" elasticModulus="1e6"/>
              <section id="spring" material="soft" area="0.001"/>
              <node id="wall"/>
              <node id="mass" x="10" mass="1000"/>
              <support node="wall" fixed="ux uz"/>
              <support node="mass" fixed="uz"/>
              <member xsi:type="taut:Bar" id="k" nodes="wall mass" section="spring"/>
              <loadCase id="push"><load xsi:type="taut:NodeLoad" node="mass" fx="1"/></loadCase>
              <analysis xsi:type="taut:TimeHistory" id="motion" duration="0.6283"><apply loadCase="push"/></analysis>
            </taut:Structure>
            """;

    /** Where the ends of the spring are drawn in the frame at a share of the film. */
    private static List<Pixel> springAt(double share) {
        Scale slider = visible(diagram(), Scale.class).stream()
                .filter(scale -> "The frame to show".equals(scale.getToolTipText()))
                .findFirst()
                .orElseThrow();
        slider.setSelection((int) (share * slider.getMaximum()));
        slider.notifyListeners(SWT.Selection, new Event());
        settle();
        return shapes(diagram(), Scene.Line.class)
                .filter(line -> line.tag().subject().equals(Subject.member(0)))
                .flatMap(line -> line.points().stream())
                .toList();
    }

    @Test
    void theSliderMovesTheStructureInAViewThatStandsStill() throws Exception {
        solve(open(OSCILLATOR));
        assertTrue(texts(view(Ui.PLOTS_VIEW)).containsAll(List.of("Displacements", "Time [s]")));

        List<Pixel> start = springAt(0);
        assertTrue(texts(diagram()).stream().anyMatch(text -> text.endsWith("; t = 0 s")));
        List<Pixel> furthest = springAt(0.5);
        assertEquals(start.get(0), furthest.get(0));
        assertTrue(furthest.get(furthest.size() - 1).x()
                > start.get(start.size() - 1).x() + 5);
    }
}
