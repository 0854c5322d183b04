package org.tautline.exchange.opensees;

import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.tautline.exchange.common.FileLocation;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.meta.Numbers;

/** A script's load pattern: its loads as they are written, and the factor that its time series puts on them. */
final class LoadPattern {
    private static final Pattern SCALED = Pattern.compile("[fmqur][xyz]");

    private final LoadCase loadCase;
    private final FileLocation place;
    private DoubleUnaryOperator series;
    private boolean constant;

    LoadPattern(LoadCase loadCase, DoubleUnaryOperator series, FileLocation place) {
        this.loadCase = loadCase;
        this.series = series;
        this.place = place;
    }

    LoadCase loadCase() {
        return loadCase;
    }

    FileLocation place() {
        return place;
    }

    double factorAt(double time) {
        return series.applyAsDouble(time);
    }

    /** Keeps a factor from now on. */
    void hold(double factor) {
        series = time -> factor;
        constant = true;
    }

    boolean isHeld() {
        return constant;
    }

    /** Multiplies the loads themselves. */
    void scale(double factor) {
        for (Load load : loadCase.getLoads()) {
            for (EAttribute feature : load.eClass().getEAllAttributes()) {
                if (SCALED.matcher(feature.getName()).matches()
                        && load.eGet(feature) instanceof Double value
                        && factor != 1) {
                    load.eSet(feature, Numbers.tidy(value * factor) + 0.0);
                }
            }
        }
    }
}
