package org.tautline.mechanics.linear;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tautline.mechanics.linear.Front.PivotRule;
import org.tautline.mechanics.linear.Schedule.Job;

/**
 * The numeric phase of the multifrontal method. A supernode's front is the sum of the matrix's entries and its children's
 * remainders; eliminating its pivots gives its part of the factors and a remainder for its parent. Children are added
 * in a fixed order, so the schedule has no effect on rounding.
 */
final class Factorisation {
    private final Analysis analysis;
    private final double[] values;
    private final Runnable checkpoint;
    private final Factors factors;
    private final boolean symmetric;
    private final double work;
    private final Queue<Front> idleFronts = new ConcurrentLinkedQueue<>();
    /** The remainders that pass from one job to another, by supernode: the lower triangle, then any upper one. */
    private final Map<Integer, double[]> handedOver = new ConcurrentHashMap<>();

    /** Prepares to fill the given factors, any number of times. Their arrays are allocated when first needed. */
    Factorisation(Analysis analysis, double[] values, Factors factors, Runnable checkpoint) {
        this.analysis = analysis;
        this.values = values;
        this.factors = factors;
        this.checkpoint = checkpoint;
        symmetric = factors.lower() == factors.upper();
        double sum = 0;
        for (Supernode supernode : analysis.supernodes) {
            sum += supernode.work();
        }
        work = sum;
    }

    Factors run(PivotRule rule) {
        int threads = Workers.threadsFor(work);
        try {
            for (List<Job> jobs : Schedule.rounds(analysis.supernodes, work, threads)) {
                int threadsPerJob = (threads + jobs.size() - 1) / jobs.size();
                Workers.run(threads, jobs.size(), index -> run(jobs.get(index), rule, threadsPerJob));
            }
        } finally {
            handedOver.clear();
        }
        return factors;
    }

    private void run(Job job, PivotRule rule, int threads) {
        Front idle = idleFronts.poll();
        Front front = idle == null ? new Front(symmetric) : idle;
        front.reserve(greatestHeight(job));
        for (int index = job.first(); index <= job.last(); index++) {
            Supernode supernode = analysis.supernodes[index];
            front.load(supernode, analysis, values);
            for (int i = supernode.children().length - 1; i >= 0; i--) {
                addChild(front, supernode.children()[i], job);
            }
            front.eliminate(supernode, rule, threads, checkpoint);
            store(front.lower, index, factors.lower(), job);
            if (!symmetric) {
                store(front.upper, index, factors.upper(), job);
            }
        }
        handOver(front, job.last());
        // A front whose job failed is not returned, since its stack is not empty.
        idleFronts.add(front);
    }

    private int greatestHeight(Job job) {
        int height = 0;
        for (int index = job.first(); index <= job.last(); index++) {
            height = Math.max(height, analysis.supernodes[index].height());
        }
        return height;
    }

    private void addChild(Front front, int index, Job job) {
        Supernode child = analysis.supernodes[index];
        if (index >= job.first()) {
            front.lower.addFromStack(child);
            if (!symmetric) {
                front.upper.addFromStack(child);
            }
        } else {
            double[] remainder = Objects.requireNonNull(handedOver.remove(index));
            front.lower.add(child, remainder, 0);
            if (!symmetric) {
                front.upper.add(child, remainder, child.remainderEntries());
            }
        }
    }

    private void store(Triangle triangle, int index, double[][] factor, Job job) {
        Supernode supernode = analysis.supernodes[index];
        if (factor[index] == null) {
            factor[index] = new double[supernode.factorEntries()];
        }
        triangle.pack(0, supernode.pivots(), factor[index], 0);
        if (index < job.last()) {
            triangle.pushRemainder(supernode);
        }
    }

    private void handOver(Front front, int index) {
        Supernode supernode = analysis.supernodes[index];
        int entries = supernode.remainderEntries();
        if (entries > 0) {
            double[] remainder = new double[symmetric ? entries : Math.multiplyExact(2, entries)];
            front.lower.pack(supernode.pivots(), supernode.height(), remainder, 0);
            if (!symmetric) {
                front.upper.pack(supernode.pivots(), supernode.height(), remainder, entries);
            }
            handedOver.put(index, remainder);
        }
    }
}
