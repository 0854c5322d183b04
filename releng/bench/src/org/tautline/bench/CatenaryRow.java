package org.tautline.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Random;
import javax.management.JMException;
import javax.management.ObjectName;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.CatenaryCable;

/**
 * Evaluations of 1,000 catenaries of 100 m, from taut to slack and from level to steep. Before each, one end moves by up
 * to 1 cm along each axis, which changes the tension of a taut one by up to a tenth.
 */
final class CatenaryRow implements Row {
    private static final int CABLES = 1000;
    private static final int MOVES = 1009;
    static final int EVALUATIONS = CABLES * MOVES;
    private static final double CHORD = 100;
    private static final double MOVE = 0.01;

    private final CatenaryCable cable = new CatenaryCable(CrossSection.ofCable(1.6e8, 1e-3, 0.08));
    private final ElementResponse response = new ElementResponse(2, false);
    private final ElementState[] states = new ElementState[CABLES];
    private final Vector3[] moves = new Vector3[MOVES];

    @Override
    public String title() {
        return "one catenary evaluation with its tangent, warm-started";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        hang(new Random(1));
        evaluateAll();
        long iterations = CatenaryCable.innerIterations();
        // Asking allocates too, the first time most of all.
        allocatedBytes();
        long before = allocatedBytes();
        double time = Lab.time(this::evaluateAll);
        long bytes = allocatedBytes() - before;
        int count = EVALUATIONS;
        sheet.note(
                "%.0f ns each; %d bytes in %,d evaluations, the measuring included", 1e9 * time / count, bytes, count);
        sheet.atMost("inner iterations", (double) (CatenaryCable.innerIterations() - iterations) / count, 3);
        sheet.atMost("whole bytes allocated by each", bytes / count, 0);
    }

    void hang(Random random) {
        for (int index = 0; index < CABLES; index++) {
            double slope = random.nextDouble(-1.5, 1.5);
            double slack = index % 2 == 0 ? -random.nextDouble(1e-3, 5e-3) : Math.pow(10, random.nextDouble(-4, 0));
            ElementState state = new ElementState(2);
            state.place(1, new Vector3(Math.cos(slope), 0, Math.sin(slope)).times(CHORD));
            state.setUnstressedLength(CHORD * (1 + slack));
            state.setLoads(MemberLoads.ofSelfWeight(1));
            state.install(cable);
            states[index] = state;
        }
        for (int index = 0; index < MOVES; index++) {
            moves[index] = Vector3.of(random.doubles(3, -MOVE, MOVE).toArray(), 0);
        }
    }

    void evaluateAll() {
        for (int round = 0; round < MOVES; round++) {
            for (int index = 0; index < CABLES; index++) {
                states[index].move(1, moves[(round + index) % MOVES]);
                response.reset(true);
                cable.evaluate(states[index], response);
            }
        }
    }

    static long allocatedBytes() throws IOException {
        try {
            return (Long) ManagementFactory.getPlatformMBeanServer()
                    .getAttribute(new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME), "CurrentThreadAllocatedBytes");
        } catch (JMException unknown) {
            throw new IOException("This JVM does not count what a thread allocates.", unknown);
        }
    }
}
