package org.tautline.launcher;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What the start scripts run: {@code Launcher HOME [ARGUMENT]...} opens the workbench when the arguments are files or
 * there are none, and hands anything else to the command line.
 */
public final class Launcher {
    private static final int BAD_USAGE = 2;
    private static final int RESTART = 23;

    private Launcher() {}

    public static void main(String[] homeAndArguments) {
        List<String> arguments = List.of(homeAndArguments).subList(1, homeAndArguments.length);
        int status;
        try {
            Installation installation = Installation.at(Path.of(homeAndArguments[0]));
            System.setProperty("tautline.home", installation.home().toString());
            status = opensWorkbench(arguments) ? workbench(installation, arguments) : command(installation, arguments);
        } catch (StartupException e) {
            System.err.println("tautline: " + e.getMessage());
            status = BAD_USAGE;
        } catch (Exception e) {
            System.err.println("tautline: cannot run: " + e);
            if (Boolean.getBoolean("tautline.debug")) {
                e.printStackTrace(System.err);
            }
            status = BAD_USAGE;
        }
        System.exit(status);
    }

    /** A command's name has no dot or slash, so a misspelt one reaches the command line and gets its advice. */
    private static boolean opensWorkbench(List<String> arguments) {
        return arguments.isEmpty() || arguments.get(0).matches("(?!-).*[./\\\\].*");
    }

    private static int command(Installation installation, List<String> arguments) throws Exception {
        Equinox equinox = new Equinox(installation);
        equinox.start(
                installation.headlessBundles(),
                Map.of("eclipse.application", "org.tautline.cli.application", "osgi.instance.area", "@none"),
                List.of());
        return equinox.run(arguments);
    }

    private static int workbench(Installation installation, List<String> files) throws Exception {
        List<String> arguments = new ArrayList<>();
        for (String file : files) {
            if (!Files.isRegularFile(Path.of(file))) {
                throw new StartupException(file + ": there is no such file. For the commands, see tautline --help.");
            }
            arguments.add(Path.of(file).toAbsolutePath().normalize().toString());
        }
        if (System.getProperty("os.name").equals("Linux")
                && Environment.value("DISPLAY").isEmpty()
                && Environment.value("WAYLAND_DISPLAY").isEmpty()) {
            throw new StartupException(
                    "the workbench needs a display. For the commands that need none, see tautline --help.");
        }
        if (installation.home().toString().contains("%")) {
            // Eclipse's themes read the path as a URL.
            throw new StartupException(
                    "the workbench cannot run from a folder with % in its path. Move " + installation.home());
        }
        arguments.addAll(0, List.of("-data", workspace().toString()));
        Equinox equinox = new Equinox(installation);
        equinox.start(installation.bundles(), installation.productProperties(), arguments);
        int status = equinox.run(arguments.subList(2, arguments.size()));
        if (status != RESTART) {
            return status;
        }
        restart(installation);
        return 0;
    }

    /** Does what Eclipse's native launcher would. This process must end, to let go of the workspace. */
    private static void restart(Installation installation) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Launcher.class.getName()));
        command.add(installation.home().toString());
        new ProcessBuilder(command).inheritIO().start();
    }

    private static Path workspace() throws StartupException {
        Path home = Path.of(Environment.value("HOME").orElse(System.getProperty("user.home")));
        Path workspace = Environment.value("TAUTLINE_WORKSPACE")
                .map(Path::of)
                .orElse(home.resolve("tautline-workspace"))
                .toAbsolutePath();
        try {
            return Files.createDirectories(workspace);
        } catch (IOException e) {
            throw new StartupException(
                    "cannot make the workspace " + workspace + ". Name another in TAUTLINE_WORKSPACE.");
        }
    }
}
