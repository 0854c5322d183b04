package org.tautline.solver.results;

/** The node or member that a row or a shape stands for, by its index in the drawing. */
public record Subject(Kind kind, int index) {
    public static final Subject NONE = new Subject(Kind.NONE, 0);

    /** What the index counts. */
    public enum Kind {
        NONE,
        NODE,
        MEMBER
    }

    public static Subject node(int index) {
        return new Subject(Kind.NODE, index);
    }

    public static Subject member(int index) {
        return new Subject(Kind.MEMBER, index);
    }

    /** Its id in the model; empty for none. */
    public String id(Drawing drawing) {
        return switch (kind) {
            case NONE -> "";
            case NODE -> drawing.nodeId(index);
            case MEMBER -> drawing.memberId(index);
        };
    }
}
