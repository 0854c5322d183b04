package org.tautline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.report.ResultFolder;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.Names;
import org.tautline.model.units.UnitChoice;
import org.tautline.model.validation.CheckedModel;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.table.VerdictText;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;
import org.tautline.solver.run.Run;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs a model's analyses. */
final class SolveCommand implements Command {
    private static final String ANALYSIS = "--analysis";
    private static final String JSON = "--json";
    private static final String OUT = "--out";
    private static final String WRITE_LENGTHS = "--write-lengths";
    private static final String WRITE_FORM = "--write-form";
    private static final String UNITS = "--units";
    private static final String STEPS = "--steps";
    private static final String TOLERANCE = "--tolerance";
    private static final String ITERATIONS = "--iterations";

    /** What is kept of a model while it is solved, so that a large one does not take up memory meanwhile. */
    private record Prepared(
            Run run,
            int warningsShown,
            Map<String, Integer> lines,
            @Nullable LengthWriter lengths,
            @Nullable FormWriter form) {}

    @Override
    public CommandSpec describe() {
        Options defaults = Options.DEFAULT;
        return CommandSpecs.command(
                        "solve",
                        "Runs a model's analyses and prints a summary.",
                        "The exit status is 0 if all found an answer, 1 if one did not, 2 for bad input, and 3 if a check is not passed.")
                .addPositional(CommandSpecs.modelFile())
                .addOption(CommandSpecs.option(
                                ANALYSIS, "ID", List.class, "Runs only this analysis or envelope. May be repeated.")
                        .auxiliaryTypes(String.class)
                        .build())
                .addOption(CommandSpecs.flag(JSON, "Prints the results as JSON, and nothing else, on standard output."))
                .addOption(CommandSpecs.option(
                                OUT, "DIR", Path.class, "Writes the HTML report, JSON, CSV tables and VTK files.")
                        .build())
                .addOption(CommandSpecs.flag(WRITE_LENGTHS, "Writes the lengths that shape finding found into FILE."))
                .addOption(CommandSpecs.flag(
                        WRITE_FORM, "Writes the form that form finding found, with its lengths, into FILE."))
                .addOption(CommandSpecs.option(
                                UNITS,
                                "UNITS",
                                String.class,
                                "The units of the summary and the report: auto (default), metric, us, file,"
                                        + " or a list such as stress=ksi,movement=mm,section=cm.")
                        .build())
                .addOption(CommandSpecs.option(
                                STEPS,
                                "N",
                                Integer.class,
                                "The least number of load steps in a stage (default " + defaults.minimumSteps() + ").")
                        .build())
                .addOption(CommandSpecs.option(
                                TOLERANCE,
                                "T",
                                Double.class,
                                "The relative out-of-balance force that is accepted (default "
                                        + NumberText.significant(defaults.tolerance(), 3) + ").")
                        .build())
                .addOption(CommandSpecs.option(
                                ITERATIONS,
                                "N",
                                Integer.class,
                                "The most iterations in a load step (default " + defaults.maximumIterations() + ").")
                        .build());
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        Path file = arguments.commandSpec().positionalParameters().get(0).getValue();
        Path folder =
                arguments.hasMatchedOption(OUT) ? arguments.matchedOption(OUT).getValue() : null;
        Options options = options(arguments);
        UnitChoice units = units(arguments);
        ProgressLine progress = new ProgressLine(terminal, System::nanoTime);
        Prepared prepared = prepare(read(file, progress), file, options, arguments, terminal);
        if (prepared == null) {
            return BAD_INPUT;
        }
        if (folder != null) {
            ResultFolder.prepare(folder);
        }
        SolveOutput output =
                new SolveOutput(prepared.run.header(), units, arguments.hasMatchedOption(JSON), terminal, progress);
        Results results;
        try (progress) {
            if (folder == null) {
                results = prepared.run.stream(progress, output);
            } else {
                results = prepared.run.execute(progress);
                for (AnalysisResult analysis : results.analyses()) {
                    output.accept(analysis);
                }
            }
        }
        ShownUnits shown = new ShownUnits(results.units(), units);
        results.warnings().stream()
                .skip(prepared.warningsShown)
                .map(shown::message)
                .forEach(warning -> terminal.complain(file + ": warning: " + warning));
        complain(results, shown, file, prepared.lines, terminal);
        output.finish(results);
        if (folder != null) {
            ResultFolder.write(results, String.valueOf(file.getFileName()), folder, units);
            terminal.complain("The report is " + folder.resolve(ResultFolder.REPORT));
        }
        LengthWriter lengths = prepared.lengths;
        if (lengths != null) {
            terminal.complain(lengths.write(results));
        }
        FormWriter form = prepared.form;
        if (form != null) {
            terminal.complain(form.write(results));
        }
        return !results.converged() ? NO_ANSWER : results.passed() ? DONE : NOT_PASSED;
    }

    private static Options options(ParseResult arguments) {
        Options defaults = Options.DEFAULT;
        try {
            return new Options(
                    arguments.matchedOptionValue(ANALYSIS, defaults.analyses()),
                    arguments.matchedOptionValue(TOLERANCE, defaults.tolerance()),
                    arguments.matchedOptionValue(STEPS, defaults.minimumSteps()),
                    arguments.matchedOptionValue(ITERATIONS, defaults.maximumIterations()),
                    arguments.hasMatchedOption(OUT));
        } catch (IllegalArgumentException outOfRange) {
            throw new ParameterException(arguments.commandSpec().commandLine(), outOfRange.getMessage());
        }
    }

    private static UnitChoice units(ParseResult arguments) {
        try {
            return UnitChoice.parse(arguments.matchedOptionValue(UNITS, "auto"));
        } catch (IllegalArgumentException unknown) {
            throw new ParameterException(arguments.commandSpec().commandLine(), UNITS + ": " + unknown.getMessage());
        }
    }

    private static CheckedModel read(Path file, ProgressLine progress) throws IOException {
        try (progress) {
            progress.reading(file.toFile().length());
            return CheckedModel.read(file);
        }
    }

    /** Gives null, having said why, if the model cannot be run. */
    private static @Nullable Prepared prepare(
            CheckedModel model, Path file, Options options, ParseResult arguments, Terminal terminal)
            throws IOException {

        model.problems().forEach(problem -> terminal.complain(problem.format(file.toString())));
        if (model.hasErrors()) {
            return null;
        }
        Map<String, Integer> lines = new HashMap<>();
        model.structure().getAnalyses().forEach(analysis -> lines.put(Names.id(analysis), TautFile.lineOf(analysis)));
        try {
            Run run = Run.prepare(model, options);
            return new Prepared(
                    run,
                    model.problems().size(),
                    lines,
                    arguments.hasMatchedOption(WRITE_LENGTHS)
                            ? new LengthWriter(file, model.structure(), options)
                            : null,
                    arguments.hasMatchedOption(WRITE_FORM) ? new FormWriter(file, model.structure(), options) : null);
        } catch (IllegalArgumentException refused) {
            terminal.complain(file + ": error: " + refused.getMessage());
            return null;
        }
    }

    private static void complain(
            Results results, ShownUnits shown, Path file, Map<String, Integer> lines, Terminal terminal) {
        Function<String, String> place = id -> file + (lines.getOrDefault(id, 0) > 0 ? ":" + lines.get(id) : "");
        for (AnalysisResult analysis : results.analyses()) {
            String where = place.apply(analysis.id());
            for (Remark warning : analysis.warnings()) {
                terminal.complain(
                        where + ": warning: Analysis " + analysis.id() + ": " + shown.message(warning.message()));
            }
            Stop stop = analysis.stop();
            if (stop != null) {
                terminal.complain(where + ": error: Analysis " + analysis.id() + " found no answer. "
                        + shown.message(stop.remark().message()));
            }
        }
        for (Envelope envelope : results.envelopes()) {
            if (!envelope.missing().isEmpty()) {
                terminal.complain(place.apply(envelope.id()) + ": error: " + envelope.caveat());
            }
        }
        for (Verdict verdict : results.verdicts()) {
            if (!verdict.passed()) {
                terminal.complain(place.apply(verdict.envelope().id()) + ": error: "
                        + VerdictText.of(verdict, results.drawing()));
            }
        }
    }
}
