package org.tautline.exchange.common;

import org.eclipse.emf.ecore.EObject;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Apply;
import org.tautline.model.LineLoad;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.PointLoad;
import org.tautline.model.TautlineFactory;
import org.tautline.model.Temperature;
import org.tautline.model.meta.Numbers;

/** Makes loads from vectors. */
public final class LoadValues {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private LoadValues() {}

    public static LineLoad lineLoad(Member member, Vector3 intensity) {
        LineLoad load = FACTORY.createLineLoad();
        load.getMembers().add(member);
        set(load, "q", intensity);
        return load;
    }

    public static PointLoad pointLoad(Member member, double at, Vector3 force) {
        PointLoad load = FACTORY.createPointLoad();
        load.setMember(member);
        load.setAt(at);
        set(load, "f", force);
        return load;
    }

    public static Temperature temperature(Member member, double change) {
        Temperature load = FACTORY.createTemperature();
        load.getMembers().add(member);
        load.setChange(change);
        return load;
    }

    public static Apply apply(LoadCase loadCase, double factor) {
        Apply apply = FACTORY.createApply();
        apply.setLoadCase(loadCase);
        apply.setFactor(Numbers.tidy(factor));
        return apply;
    }

    /** Sets the three features whose names are a prefix and x, y or z. */
    public static void set(EObject item, String prefix, Vector3 vector) {
        for (int axis = 0; axis < 3; axis++) {
            item.eSet(
                    item.eClass().getEStructuralFeature(prefix + "xyz".charAt(axis)),
                    Numbers.tidy(vector.get(axis)) + 0.0);
        }
    }
}
