package org.tautline.solver.run;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.signal.SignalPoints;

/** Tells whether results still belong to a model. An edit changes the fingerprint, and undoing it brings it back. */
public final class Fingerprint {
    private Fingerprint() {}

    /** A hash of the model as it would be saved, and of the files of its signals. */
    public static String of(Structure model) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            model.getSignals().forEach(signal -> digest.update(SignalPoints.contentOfFile(signal)));
            return HexFormat.of().formatHex(digest.digest(TautFile.toBytes(model)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java platform has SHA-256", impossible);
        }
    }
}
