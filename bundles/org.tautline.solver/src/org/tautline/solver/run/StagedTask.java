package org.tautline.solver.run;

import java.util.List;
import java.util.Optional;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/** A task that solves a list of stages, whose first ones may be those of other analyses too. */
public interface StagedTask extends MechanicsTask {
    /**
     * What it solves.
     *
     * @param lengthsFrom the analysis whose lengths it puts into the structure; empty for none
     */
    record Course(Structure structure, String lengthsFrom, double selfWeight, List<Stage> stages) {}

    /** Empty if it does not begin with the structure as drawn. */
    Optional<Course> course();
}
