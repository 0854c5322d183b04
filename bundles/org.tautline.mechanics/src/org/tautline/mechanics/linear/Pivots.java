package org.tautline.mechanics.linear;

/**
 * The notable pivots of a factorisation, as unknowns in the caller's numbering, listed in the order of elimination. No
 * unknown is in both lists, and a pivot that is not a number is in neither.
 *
 * @param negative the pivots below zero; a symmetric matrix with no vanished pivot has as many negative eigenvalues
 * @param vanished the pivots that were too small to divide by, and were replaced
 */
public record Pivots(int[] negative, int[] vanished) {}
