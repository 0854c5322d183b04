package org.tautline.mechanics.linear;

import java.util.ArrayList;
import java.util.List;

/** Cuts the tree of supernodes into rounds of jobs, where a job needs only the results of earlier rounds. */
final class Schedule {
    /** With several subtrees for each thread, taken largest first, the threads finish at nearly the same time. */
    private static final int SUBTREES_PER_THREAD = 4;

    private Schedule() {}

    /** The supernodes from first to last, which one thread processes in order. All but the last have their parent here. */
    record Job(int first, int last, double work) implements Comparable<Job> {
        @Override
        public int compareTo(Job other) {
            return Double.compare(other.work, work);
        }
    }

    /** The first round holds whole subtrees. The supernodes above them follow singly, level by level. */
    static List<List<Job>> rounds(Supernode[] supernodes, double totalWork, int threads) {
        double limit = threads == 1 ? Double.POSITIVE_INFINITY : totalWork / (SUBTREES_PER_THREAD * threads);
        List<List<Job>> rounds = new ArrayList<>();
        double[] work = new double[supernodes.length];
        int[] first = new int[supernodes.length];
        int[] round = new int[supernodes.length];
        for (int index = 0; index < supernodes.length; index++) {
            Supernode supernode = supernodes[index];
            work[index] = supernode.work();
            first[index] = index;
            for (int child : supernode.children()) {
                work[index] += work[child];
                first[index] = Math.min(first[index], first[child]);
            }
            if (work[index] > limit) {
                for (int child : supernode.children()) {
                    round[index] = Math.max(round[index], round[child] + 1);
                    if (work[child] <= limit) {
                        add(rounds, 0, new Job(first[child], child, work[child]));
                    }
                }
                add(rounds, round[index], new Job(index, index, supernode.work()));
            } else if (supernode.rowsInParent().length == 0) {
                add(rounds, 0, new Job(first[index], index, work[index]));
            }
        }
        for (List<Job> jobs : rounds) {
            jobs.sort(null);
        }
        return rounds;
    }

    private static void add(List<List<Job>> rounds, int round, Job job) {
        if (round == rounds.size()) {
            rounds.add(new ArrayList<>());
        }
        rounds.get(round).add(job);
    }
}
