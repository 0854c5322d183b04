package org.tautline.model.validation;

/** How much a problem matters. */
public enum Severity {
    /** The model cannot be analysed. */
    ERROR,
    /** The model can be analysed, but may not be what its author meant. */
    WARNING
}
