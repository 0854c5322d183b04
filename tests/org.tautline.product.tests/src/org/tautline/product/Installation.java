package org.tautline.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The Linux archive, unpacked as a user would.
 *
 * @param user the home and working folder of whoever runs it, empty at first
 * @param temporary their temporary folder
 */
record Installation(Path home, Path user, Path temporary) {
    static Installation unpackedIn(Path scratch) throws IOException, InterruptedException {
        Path programs = Files.createDirectory(scratch.resolve("Program Files, ours"));
        Command.run(Command.of("tar", "-xzf", Built.archive("linux"), "-C", programs))
                .succeeded();
        return new Installation(
                Built.only(programs, "tautline-[0-9.]+"),
                Files.createDirectory(scratch.resolve("user")),
                Files.createDirectory(scratch.resolve("temporary")));
    }

    /** The start script with these arguments, with no display and none of this machine's settings. */
    ProcessBuilder tautline(Object... arguments) {
        ProcessBuilder builder = Command.of(Stream.concat(Stream.of(home.resolve("tautline")), Stream.of(arguments))
                .toArray());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(List.of("PATH", "XAUTHORITY", "NO_AT_BRIDGE"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("HOME", user.toString());
        environment.put("TAUTLINE_OPTS", "-Djava.io.tmpdir=" + temporary + " -Duser.home=" + user);
        return builder.directory(user.toFile());
    }

    Command.Ending run(Object... arguments) throws IOException, InterruptedException {
        return Command.run(tautline(arguments));
    }

    void setWritable(boolean writable) throws IOException, InterruptedException {
        Command.run(Command.of("chmod", "-R", writable ? "u+w" : "a-w", home)).succeeded();
    }

    /** Every file with its date. Root may write even to a read-only folder, so tests compare this as well. */
    static List<String> listing(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.skip(1)
                    .map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
