package org.tautline.testkit;

/** The kinds of load that the suite can put on a member. */
public enum Load {
    SELF_WEIGHT,
    UNIFORM,
    TEMPERATURE,
    /** A line load over part of the member, changing linearly. */
    PARTIAL,
    POINT,
    /** A uniform load on one span of several. */
    ON_SPAN
}
