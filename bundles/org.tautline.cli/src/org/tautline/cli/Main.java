package org.tautline.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.solver.run.Run;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the arguments, runs a command, and turns whatever goes wrong into a message and an exit status. */
public final class Main {
    private static final List<Command> COMMANDS = List.of(
            new SolveCommand(), new CheckCommand(), new SweepCommand(), new ImportCommand(), new ExportCommand());

    private Main() {}

    /** The entry on a plain class path. Under Equinox it is {@link Application}. */
    public static void main(String[] arguments) {
        System.exit(run(Terminal.ofProcess(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        try {
            return dispatch(terminal, arguments);
        } catch (ParameterException misuse) {
            terminal.complain("tautline: error: " + misuse.getMessage());
            UnmatchedArgumentException.printSuggestions(misuse, terminal.err());
            terminal.complain("See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Command.BAD_INPUT;
        } catch (UnreadableFileException unreadable) {
            unreadable.causes().forEach(cause -> terminal.complain(cause.format(unreadable.file())));
            return Command.BAD_INPUT;
        } catch (IOException failure) {
            terminal.complain("tautline: error: " + failure.getMessage());
            return Command.BAD_INPUT;
        } catch (OutOfMemoryError exhausted) {
            terminal.complain(
                    "tautline: error: " + outOfMemory(Runtime.getRuntime().maxMemory()));
            return Command.NO_ANSWER;
        } catch (RuntimeException | Error defect) {
            terminal.complain("tautline: error: " + Run.describeDefect(defect));
            return Command.NO_ANSWER;
        }
    }

    static String outOfMemory(long heapBytes) {
        long megabytes = heapBytes >> 20;
        return "Out of memory: the model needs more than the " + megabytes
                + " MB that Java may use. Allow more, as with"
                + " TAUTLINE_OPTS=-Xmx" + (megabytes / 512 + 1) + "g, or run one analysis at a time with --analysis"
                + " and without --out.";
    }

    private static int dispatch(Terminal terminal, String... arguments) throws IOException {
        // Converters for types that no option has take longer to load than a small model takes to solve.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
        CommandSpec root = root();
        Map<String, Command> commands = new HashMap<>();
        for (Command command : COMMANDS) {
            CommandSpec spec = command.describe().addOption(CommandSpecs.help());
            commands.put(spec.name(), command);
            root.addSubcommand(spec.name(), spec);
        }
        CommandLine parser = new CommandLine(root).setExpandAtFiles(false).setSeparator("=");
        ParseResult parsed = parser.parseArgs(arguments);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            CommandLine subject = chosen.commandSpec().commandLine().setSeparator(" ");
            terminal.print(subject.getUsageMessage().lines().toList());
            return Command.DONE;
        }
        if (parsed.isVersionHelpRequested()) {
            terminal.print(List.of("Tautline " + Run.productVersion()));
            return Command.DONE;
        }
        if (!parsed.hasSubcommand()) {
            throw new ParameterException(parser, "Name a command, such as solve or check.");
        }
        return commands.get(chosen.commandSpec().name()).run(chosen, terminal);
    }

    private static CommandSpec root() {
        CommandSpec root = CommandSpecs.command("tautline", "Analyses structures of cables and beams.");
        root.usageMessage()
                .customSynopsis("tautline [FILE]          opens the workbench", "       tautline COMMAND ...")
                .footer(
                        "",
                        "Every command has --help. A checkout also has the commands test, package and bench.",
                        "Exit status: 0 done, 1 an analysis found no answer, 2 bad input or usage.");
        return root.addOption(CommandSpecs.help())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Shows the version.")
                        .build());
    }
}
