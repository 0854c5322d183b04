package org.tautline.mechanics.cable.chain;

import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.CatenaryPiece;
import org.tautline.mechanics.cable.span.Symmetric3;

/** A catenary between two joints of a chain. */
public record CurvedLink(CatenaryPiece piece, double area) implements Link {
    @Override
    public double reach() {
        return 0;
    }

    @Override
    public Vector3 stretch(Vector3 tension) {
        return piece.chord(tension);
    }

    @Override
    public Symmetric3 flexibility(Vector3 tension) {
        return piece.flexibility(tension);
    }

    @Override
    public Vector3 growth(Vector3 tension) {
        return piece.growth(tension);
    }

    @Override
    public Vector3 offset(Vector3 tension, Vector3 chord, double at) {
        return piece.curve(tension).offset(at);
    }

    @Override
    public double tension(Vector3 tension, double at) {
        return tension.plus(piece.load().times((0.5 - at) * piece.length())).length();
    }

    @Override
    public double freeLength() {
        return piece.expansion() * piece.length();
    }

    @Override
    public double compliance() {
        return piece.length() / piece.axialStiffness();
    }
}
