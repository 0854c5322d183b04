package org.tautline.sweep.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.function.IntFunction;
import org.tautline.solver.Monitor;
import org.tautline.sweep.plan.SweepSources;
import org.tautline.sweep.study.Study;

/** What an executor of Spark calls: it turns a scenario's index into its row. It is found by its name. */
public final class RemoteStudy implements IntFunction<String> {
    private final Study study;

    /** Takes the {@link SweepSources} as {@link SweepOnSpark} has serialised them. */
    public RemoteStudy(byte[] sources) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(sources))) {
            study = new Study((SweepSources) in.readObject());
        }
    }

    @Override
    public String apply(int scenario) {
        return study.solve(scenario, Monitor.NONE).line();
    }
}
