package org.tautline.solver.run;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;

/** Tells whether results still belong to a model. An edit changes the fingerprint, and undoing it brings it back. */
public final class Fingerprint {
    private Fingerprint() {}

    /** A hash of the model as it would be saved. */
    public static String of(Structure model) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(TautFile.toBytes(model)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }
}
