package org.tautline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tautline.exchange.Exchange;
import org.tautline.exchange.common.Account;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.ForceUnit;
import org.tautline.model.LeftOut;
import org.tautline.model.LengthUnit;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.Values;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Makes a model of other programs' files. What it leaves out, and what the model still needs, go to standard error. */
final class ImportCommand implements Command {
    private static final int MOST_PROBLEMS = 20;

    @Override
    public CommandSpec describe() {
        return CommandSpecs.command(
                        "import",
                        "Makes a model of tables (.csv, .xlsx), SAP2000's text (.s2k, .b2k), a drawing (.dxf) or an OpenSees script (.tcl, .py).",
                        "Whatever is left out or assumed is listed. The model is written even if it has errors to mend.")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("SOURCE")
                        .arity("1..*")
                        .required(true)
                        .type(Path[].class)
                        .description("Any number of files of tables, or one drawing or script.")
                        .build())
                .addOption(OptionSpec.builder("-o", "--output")
                        .paramLabel("FILE")
                        .type(Path.class)
                        .required(true)
                        .description("The .taut file to write.")
                        .build())
                .addOption(text(
                        "--length-unit",
                        "UNIT",
                        "m, cm, mm, ft or in, for numbers whose unit the source does not name."))
                .addOption(text("--force-unit", "UNIT", "N, kN, MN, kgf, tf, lbf or kip, likewise."))
                .addOption(text(
                        "--encoding", "NAME", "The code page of a text that is not Unicode, such as windows-1251."))
                .addOption(text(
                        "--decimal",
                        "point|comma",
                        "The decimal separator in tables, where 1.234 or 1,234 is in doubt."))
                .addOption(CommandSpecs.option(
                                "--layer",
                                "NAME=TYPE",
                                String[].class,
                                "The member type of a drawing's layer, or skip. May be repeated.")
                        .arity("1")
                        .build())
                .addOption(CommandSpecs.option(
                                "--merge",
                                "DISTANCE",
                                Double.class,
                                "Joins a drawing's ends that are this near. The default is 1 mm.")
                        .build())
                .addOption(CommandSpecs.flag("--y-up", "Takes a drawing's Y axis as up, as in an elevation."))
                .addOption(
                        CommandSpecs.flag(
                                "--run",
                                "Runs a script in your tclsh or Python, to follow its loops, procedures and files. A script is a program: run only one that you trust."))
                .addOption(CommandSpecs.option(
                                "--time-limit",
                                "SECONDS",
                                Double.class,
                                "How long a script may run. The default is " + ImportOptions.TIME_LIMIT.toSeconds()
                                        + ".")
                        .build());
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        Path[] sources = arguments.commandSpec().positionalParameters().get(0).getValue();
        Path file = arguments.matchedOption("-o").getValue();
        ImportOptions options;
        try {
            if (!TautFile.EXTENSION.equals(Exchange.extension(file))) {
                throw new IllegalArgumentException("The file to write must end in .taut, unlike " + file + ".");
            }
            options = allowRunning(options(arguments), arguments, sources[0]);
        } catch (IllegalArgumentException misuse) {
            throw new ParameterException(arguments.commandSpec().commandLine(), misuse.getMessage(), misuse);
        }
        Notes notes = new Notes();
        Structure model = Exchange.read(List.of(sources), options, notes);
        TautFile.save(model, file);
        terminal.complain(Account.read(model));
        for (Account.Part part : Account.parts(notes)) {
            terminal.complain(part.heading());
            part.notes().forEach(note -> terminal.complain(note.line()));
        }
        List<Problem> problems = CheckedModel.of(model).problems().stream()
                .filter(problem -> !(problem.object() instanceof LeftOut))
                .toList();
        if (!problems.isEmpty()) {
            terminal.complain("To mend in the model:");
        }
        problems.stream().limit(MOST_PROBLEMS).forEach(problem -> terminal.complain(problem.format(file.toString())));
        if (problems.size() > MOST_PROBLEMS || problems.stream().anyMatch(Problem::isError)) {
            terminal.complain(file + " is written. 'tautline check' lists all that is left to mend in it.");
        }
        return DONE;
    }

    private static ImportOptions options(ParseResult arguments) {
        String length = arguments.matchedOptionValue("--length-unit", "");
        String force = arguments.matchedOptionValue("--force-unit", "");
        String encoding = arguments.matchedOptionValue("--encoding", "");
        Character decimal = switch (arguments.matchedOptionValue("--decimal", "")) {
            case "" -> null;
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new IllegalArgumentException("--decimal takes point or comma.");
        };
        Map<String, String> layers = new HashMap<>();
        for (String layer : arguments.matchedOptionValue("--layer", new String[0])) {
            int equals = layer.lastIndexOf('=');
            if (equals < 0) {
                throw new IllegalArgumentException("--layer takes NAME=TYPE, such as Guys=CatenaryCable.");
            }
            layers.put(layer.substring(0, equals), layer.substring(equals + 1));
        }
        return new ImportOptions(
                length.isEmpty() ? null : (LengthUnit) Values.parse(Literals.STRUCTURE__LENGTH_UNIT, length),
                force.isEmpty() ? null : (ForceUnit) Values.parse(Literals.STRUCTURE__FORCE_UNIT, force),
                encoding.isEmpty() ? null : TextDecoder.charset(encoding),
                decimal,
                layers,
                arguments.hasMatchedOption("--merge")
                        ? OptionalDouble.of(arguments.matchedOptionValue("--merge", 0.0))
                        : OptionalDouble.empty(),
                arguments.hasMatchedOption("--y-up"));
    }

    private static ImportOptions allowRunning(ImportOptions options, ParseResult arguments, Path source) {
        if (!arguments.hasMatchedOption("--run")) {
            if (arguments.hasMatchedOption("--time-limit")) {
                throw new IllegalArgumentException("--time-limit is for --run.");
            }
            return options;
        }
        if (!Exchange.isScript(source)) {
            throw new IllegalArgumentException("--run is for a .tcl or .py script.");
        }
        double seconds = arguments.matchedOptionValue("--time-limit", (double) ImportOptions.TIME_LIMIT.toSeconds());
        return options.running(ImportOptions.timeLimit(seconds));
    }

    private static OptionSpec text(String name, String label, String description) {
        return CommandSpecs.option(name, label, String.class, description).build();
    }
}
