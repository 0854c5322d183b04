package org.tautline.exchange.opensees;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.solver.Monitor;

/** Makes a model of an OpenSees script, in Tcl or for OpenSeesPy. Nothing is run unless the options allow it. */
public final class OpenSeesImport {
    private static final Pattern UNITS = Pattern.compile("(?m)^# Units: (\\w+), (\\w+)$");

    private OpenSeesImport() {}

    public static Structure read(Path file, boolean python, ImportOptions options, Notes notes, Monitor monitor)
            throws UnreadableFileException {
        FileLocation place = new FileLocation(file.toString(), 0);
        String text = TextDecoder.decode(WholeFiles.read(file), options.encoding(), place, notes);
        if (options.run().isEmpty()) {
            if (python) {
                throw place.error("A Python script cannot be read from its text." + FlatScript.ADVICE);
            }
            return read(text, place, options, notes);
        }
        Structure structure = newModel(text, place, options, notes);
        ScriptCommands commands = new ScriptCommands(structure, notes);
        ScriptRunner.run(file, python, options.run().get(), commands, notes, monitor);
        finish(commands, place);
        return structure;
    }

    /** Whether reading a script failed only because it has to be run. */
    public static boolean needsRunning(UnreadableFileException refusal) {
        return refusal.causes().get(0).message().endsWith(FlatScript.ADVICE);
    }

    /** Reads Tcl without running it. */
    static Structure read(String text, FileLocation place, ImportOptions options, Notes notes)
            throws UnreadableFileException {
        Structure structure = newModel(text, place, options, notes);
        ScriptCommands commands = new ScriptCommands(structure, notes);
        FlatScript.read(text, place, commands);
        finish(commands, place);
        return structure;
    }

    private static Structure newModel(String text, FileLocation place, ImportOptions options, Notes notes) {
        Matcher units = UNITS.matcher(text);
        boolean stated = units.find();
        return options.newModel(
                stated ? LengthUnit.get(units.group(1)) : null,
                stated ? ForceUnit.get(units.group(2)) : null,
                place,
                notes);
    }

    private static void finish(ScriptCommands commands, FileLocation place) throws UnreadableFileException {
        if (!commands.hasNodes()) {
            throw place.error("The script makes no nodes.");
        }
        commands.finish(place);
    }
}
