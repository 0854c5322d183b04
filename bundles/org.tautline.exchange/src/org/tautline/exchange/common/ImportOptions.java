package org.tautline.exchange.common;

import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;

/**
 * What a file may leave open. Each is found from the file if it is left out.
 *
 * @param decimal the decimal separator in tables
 * @param layers for a drawing's layers, by name, a member type or {@code skip}
 * @param merge the distance, in the model's length unit, within which the ends of a drawing's lines are one node
 * @param yUp whether the drawing's Y axis points up
 * @param run how long a script may run, if the user has allowed it to be run
 */
public record ImportOptions(
        @Nullable LengthUnit lengthUnit,
        @Nullable ForceUnit forceUnit,
        @Nullable Charset encoding,
        @Nullable Character decimal,
        Map<String, String> layers,
        OptionalDouble merge,
        boolean yUp,
        Optional<Duration> run) {
    /** How long a script may run unless the user says otherwise. */
    public static final Duration TIME_LIMIT = Duration.ofSeconds(60);

    public static final ImportOptions DEFAULT =
            new ImportOptions(null, null, null, null, Map.of(), OptionalDouble.empty(), false);

    public ImportOptions {
        layers = Map.copyOf(layers);
        if (merge.isPresent() && !(merge.getAsDouble() > 0 && Double.isFinite(merge.getAsDouble()))) {
            throw new IllegalArgumentException("The distance for merging must be above 0.");
        }
    }

    /** Options with which nothing is run. */
    public ImportOptions(
            @Nullable LengthUnit lengthUnit,
            @Nullable ForceUnit forceUnit,
            @Nullable Charset encoding,
            @Nullable Character decimal,
            Map<String, String> layers,
            OptionalDouble merge,
            boolean yUp) {
        this(lengthUnit, forceUnit, encoding, decimal, layers, merge, yUp, Optional.empty());
    }

    /** @throws IllegalArgumentException with a message for the user, if that is no time limit */
    public static Duration timeLimit(double seconds) {
        if (!(seconds > 0 && seconds <= Duration.ofDays(1).toSeconds())) {
            throw new IllegalArgumentException("The time limit must be above 0, and at most a day.");
        }
        return Duration.ofMillis(Math.round(1000 * seconds));
    }

    /** The same options, with leave to run a script for so long. */
    public ImportOptions running(Duration timeLimit) {
        return new ImportOptions(lengthUnit, forceUnit, encoding, decimal, layers, merge, yUp, Optional.of(timeLimit));
    }

    /** A new model in the chosen units, or else in those that the file shows, or else in m and kN with a note. */
    public Structure newModel(
            @Nullable LengthUnit shownLength, @Nullable ForceUnit shownForce, FileLocation place, Notes notes) {
        LengthUnit length = lengthUnit != null ? lengthUnit : shownLength;
        ForceUnit force = forceUnit != null ? forceUnit : shownForce;
        Structure model = TautlineFactory.eINSTANCE.createStructure();
        model.setLengthUnit(length != null ? length : LengthUnit.METRE);
        model.setForceUnit(force != null ? force : ForceUnit.KILONEWTON);
        if (length == null) {
            notes.add(place, "No length unit is named, so m is taken. Choose another with --length-unit.");
        }
        if (force == null) {
            notes.add(place, "No force unit is named, so kN is taken. Choose another with --force-unit.");
        }
        return model;
    }
}
