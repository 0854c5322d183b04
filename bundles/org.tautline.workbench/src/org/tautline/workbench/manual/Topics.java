package org.tautline.workbench.manual;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.StandIn;
import org.tautline.model.meta.Values;

/** Which place in the manual tells of which kind of object. */
final class Topics {

    /** Each line is a place, and then the names of the classes that it tells of. */
    private static final String PLACES = """
            sections.md Section Material
            elements/beam.md Beam
            elements/bar.md Bar
            elements/straight-cable.md StraightCable
            elements/ernst-cable.md ErnstCable
            elements/parabolic-cable.md ParabolicCable
            elements/catenary-cable.md CatenaryCable
            elements/discrete-cable.md DiscreteCable
            elements/sliding-cable.md SlidingCable
            elements/damper.md Damper
            elements/joints.md RigidLink Bearing
            stages.md StaticAnalysis
            stages.md#envelopes Envelope
            checks.md Check
            shape-finding.md ShapeFinding
            series.md SeriesAnalysis
            path.md PathAnalysis
            time-history.md TimeHistory GroundAcceleration
            loads.md#wind Wind
            loads.md#ice Ice
            loads.md#combinations Combinations
            loads.md#the-loss-of-a-cable CableLoss
            moving-loads.md MovingLoad
            area-loads.md AreaLoad
            form-finding.md FormFinding
            ground.md Ground
            modes.md ModalAnalysis
            buckling.md BucklingAnalysis Imperfection
            tension-from-frequency.md TensionFromFrequency
            workbench.md#large-models Group
            exchange.md LeftOut
            """;

    private Topics() {}

    /** The places by the names of their classes. */
    static Map<String, String> places() {
        Map<String, String> places = new HashMap<>();
        PLACES.lines()
                .map(Values::words)
                .forEach(words -> words.stream().skip(1).forEach(name -> places.put(name, words.get(0))));
        return places;
    }

    /** The page of an object or of what holds it, or else its entry in the reference of the file. */
    static String of(EObject object) {
        if (object.eClass().getEPackage() != TautlinePackage.eINSTANCE || StandIn.is(object)) {
            return "plug-ins.md";
        }
        Map<String, String> places = places();
        for (EObject holder = object; holder != null; holder = holder.eContainer()) {
            String place = places.get(holder.eClass().getName());
            if (place != null) {
                return place;
            }
        }
        return "file-format.md#" + object.eClass().getName().toLowerCase(Locale.ROOT);
    }
}
