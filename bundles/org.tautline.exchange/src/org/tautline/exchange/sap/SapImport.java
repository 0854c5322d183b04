package org.tautline.exchange.sap;

import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;

/** Makes a model of the tables of SAP2000 or CSiBridge. A table that is not read is named. */
public final class SapImport {
    private SapImport() {}

    public static Structure read(SapTables tables, ImportOptions options, Notes notes) throws UnreadableFileException {
        SapModel model = new SapModel(tables, options, notes);
        SapJoints joints = new SapJoints(model);
        joints.read();
        SapLines lines = new SapLines(model);
        lines.read();
        new SapTies(model, joints).read();
        SapLoads loads = new SapLoads(model, lines);
        loads.read();
        joints.finish();
        new SapCases(model, loads.patterns()).read();
        tables.noteUnread(notes);
        return model.structure();
    }
}
