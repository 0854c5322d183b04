package org.tautline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.tautline.solver.Monitor;
import org.tautline.sweep.plan.SweepPlan;
import org.tautline.sweep.plan.SweepSources;
import org.tautline.sweep.run.SweepJournal;
import org.tautline.sweep.run.SweepOnSpark;
import org.tautline.sweep.run.SweepThreads;
import org.tautline.sweep.study.Study;
import org.tautline.sweep.summary.SweepSummary;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Solves the scenarios of a plan. */
final class SweepCommand implements Command {
    private static final String OUT = "--out";
    private static final String RESTART = "--restart";
    private static final String THREADS = "--threads";
    private static final String MASTER = "--master";
    private static final String CONF = "--conf";
    private static final String PARQUET = "--parquet";

    /** For each result. The file has them all. */
    private static final int INPUTS_SHOWN = 5;

    @Override
    public CommandSpec describe() {
        return CommandSpecs.command(
                        "sweep",
                        "Solves a model for many scenarios, and prints percentiles and the inputs that matter most. A sweep that was stopped goes on where it was.",
                        "The exit status is 0 if every scenario found an answer, 1 if one did not, and 2 for bad input.")
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("PLAN")
                        .index("0")
                        .arity("1")
                        .required(true)
                        .type(Path.class)
                        .description("What to vary and what to read, a ." + SweepPlan.EXTENSION + " file.")
                        .build())
                .addOption(CommandSpecs.option(
                                OUT, "DIR", Path.class, "Where the tables go (default PLAN-results, beside the plan).")
                        .build())
                .addOption(CommandSpecs.flag(RESTART, "Discards the rows of an earlier run."))
                .addOption(CommandSpecs.option(
                                THREADS,
                                "N",
                                Integer.class,
                                "How many scenarios are solved at once (default one for each core).")
                        .build())
                .addOption(CommandSpecs.option(MASTER, "URL", String.class, "Solves on Apache Spark, with this master.")
                        .build())
                .addOption(CommandSpecs.option(CONF, "KEY=VALUE", List.class, "A setting of Spark. May be repeated.")
                        .auxiliaryTypes(String.class)
                        .build())
                .addOption(CommandSpecs.flag(PARQUET, "Also writes the scenarios as Parquet, which needs Spark."));
    }

    @Override
    public int run(ParseResult arguments, Terminal terminal) throws IOException {
        Path file = arguments.commandSpec().positionalParameters().get(0).getValue();
        Path folder = arguments.matchedOptionValue(OUT, SweepJournal.folderOf(file));
        int threads = arguments.matchedOptionValue(THREADS, Runtime.getRuntime().availableProcessors());
        boolean onSpark = arguments.hasMatchedOption(MASTER);
        if (threads < 1 || arguments.hasMatchedOption(onSpark ? THREADS : CONF)) {
            throw new ParameterException(
                    arguments.commandSpec().commandLine(),
                    threads < 1
                            ? "The number of threads must be at least 1."
                            : onSpark
                                    ? "Spark chooses its own threads: leave out --threads."
                                    : "--conf is for Spark, so it needs --master.");
        }
        Study study = new Study(SweepSources.read(file));
        SweepSummary.requireRoom(study, folder);
        study.warnings().forEach(terminal::complain);
        SweepOnSpark spark =
                new SweepOnSpark(arguments.matchedOptionValue(CONF, List.<String>of()), folder, terminal::complain);
        try (SweepJournal journal =
                SweepJournal.open(folder, study, arguments.hasMatchedOption(RESTART), Monitor.NONE)) {
            int count = study.scenarios().count();
            int done = count - journal.missing(study).size();
            if (done > 0) {
                terminal.complain(done + " of " + count + " scenarios are in " + folder + " already.");
            }
            if (done < count) {
                SweepSummary.removeFrom(folder);
            }
            try (ProgressLine line = new ProgressLine(terminal, System::nanoTime)) {
                IntConsumer progress = rows -> line.counted(rows, count, "scenarios");
                if (onSpark) {
                    spark.solve(arguments.matchedOptionValue(MASTER, ""), study, journal, progress);
                } else {
                    SweepThreads.run(study, journal, threads, progress, () -> false);
                }
            }
            SweepSummary summary = new SweepSummary(
                    study, journal.contents().baseline(), journal.contents().rows());
            summary.write(folder);
            terminal.print(text(summary));
            if (arguments.hasMatchedOption(PARQUET)) {
                spark.writeParquet(summary.scenarios());
            }
            terminal.complain("The tables are in " + folder);
            return summary.failedCount() == 0 ? DONE : NO_ANSWER;
        } catch (SweepJournal.OutdatedException outdated) {
            throw new IOException(
                    outdated.getMessage() + " Discard them with --restart, or name another folder with --out.",
                    outdated);
        }
    }

    private static List<String> text(SweepSummary summary) {
        List<String> lines = new ArrayList<>(List.of(summary.status()));
        lines.addAll(summary.notes());
        Stream.of(summary.percentiles(), summary.extremes(), summary.limits(), summary.influences(INPUTS_SHOWN))
                .forEach(table -> lines.addAll(new TextTable(table).whole()));
        return lines;
    }
}
