package org.tautline.mechanics.eigen;

/** The problem K x = λ B x, where K is positive definite and B symmetric. B may be singular or indefinite. */
public interface Pencil {
    int size();

    /** B x. It may be called from several threads. */
    double[] times(double[] vector);

    /** Overwrites each b with the solution of K x = b. */
    void solve(double[][] rightSides);

    /** How many eigenvalues lie between zero and a value: the negative pivots of K − value × B. */
    int countBelow(double value);
}
