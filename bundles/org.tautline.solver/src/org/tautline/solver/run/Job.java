package org.tautline.solver.run;

/** A task with the id and the class of its analysis. */
record Job(String id, String type, Task task) {}
