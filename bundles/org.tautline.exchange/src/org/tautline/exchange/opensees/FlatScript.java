package org.tautline.exchange.opensees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.opensees.TclCommands.Word;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Values;

/**
 * Reads a Tcl script without running it. It works out variables, arithmetic and plain conditions. A loop, a procedure
 * or a file that would add to the model or its load makes it refuse the script.
 */
final class FlatScript {
    /** What a refusal says to do. */
    static final String ADVICE = " The script is a program: if you trust it, import it with --run.";

    private static final int MAX_DEPTH = 64;

    /** A word that is not the name in a {@code $name}. */
    private static final Pattern BARE_WORD = Pattern.compile("(?<![\\w$])[A-Za-z_]\\w*+");

    /** A word where a command can begin. */
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:^|[\\[{;])[ \\t]*+:*+([A-Za-z_]\\w*+)");

    private static final Pattern ANALYZE = Pattern.compile("\\[\\s*analyze\\s([^\\[\\]]*)]");

    /** Tcl's own commands. */
    private static final Set<String> TCL = Set.copyOf(Values.words("""
            for foreach while if switch catch try lmap time pset set unset incr append lappend lassign lset array dict global variable upvar
            expr puts open close flush gets read file format scan string list lindex llength clock error after cd pwd package namespace exec"""));

    /** Those that run text which cannot be seen here. */
    private static final Set<String> OPAQUE = Set.of("source", "eval", "uplevel", "subst", "rename", "interp");

    private final String file;
    private final ScriptCommands commands;
    private final TclValues values = new TclValues();
    private final Map<String, String> procedures = new HashMap<>();
    private boolean ended;

    private FlatScript(String file, ScriptCommands commands) {
        this.file = file;
        this.commands = commands;
    }

    static void read(String text, FileLocation place, ScriptCommands commands) throws UnreadableFileException {
        new FlatScript(place.file(), commands).follow(new Word(text, true, 1), 0);
    }

    private void follow(Word script, int depth) throws UnreadableFileException {
        if (depth > MAX_DEPTH) {
            throw new FileLocation(file, script.line()).error("Commands are nested more than " + MAX_DEPTH + " deep.");
        }
        for (List<Word> words : TclCommands.split(script.text(), new FileLocation(file, script.line()))) {
            if (!ended) {
                command(words, depth);
            }
        }
    }

    private void command(List<Word> words, int depth) throws UnreadableFileException {
        String name = words.get(0).text();
        FileLocation place = new FileLocation(file, words.get(0).line());
        try {
            if ("proc".equals(name) && words.size() == 4) {
                procedures.put(words.get(1).text(), words.get(3).text());
            } else if (name.matches("exit|quit|return")) {
                ended = true;
            } else if (name.matches("p?set") && words.size() == 3) {
                values.set(value(words.get(1), place), value(words.get(2), place));
            } else if ("if".equals(name)) {
                branch(words, place, depth);
            } else if (TCL.contains(name) || OPAQUE.contains(name) || procedures.containsKey(name)) {
                passOver(words, place);
            } else if (ScriptCommands.isPassive(name)) {
                commands.notePassive(name, place);
            } else {
                build(words, place, depth);
            }
        } catch (UnsupportedCommandException unknown) {
            if (!TCL.contains(name)) {
                throw place.error(
                        "The command " + Names.quote(name) + " cannot be read: " + unknown.getMessage() + "." + ADVICE);
            }
            passOver(words, place);
        }
    }

    private void build(List<Word> words, FileLocation place, int depth) throws UnreadableFileException {
        String name = values.substitute(words.get(0).text());
        Word last = words.get(words.size() - 1);
        boolean body = last.braced()
                && (words.size() > 4 && "pattern".equals(name) || words.size() > 3 && "section".equals(name));
        List<String> arguments = new ArrayList<>();
        for (Word word : words.subList(1, words.size() - (body ? 1 : 0))) {
            arguments.add(value(word, place));
        }
        commands.accept(name, arguments, place);
        if (body) {
            follow(last, depth + 1);
        }
    }

    private void branch(List<Word> words, FileLocation place, int depth) throws UnreadableFileException {
        List<Word> parts = words.stream()
                .skip(1)
                .filter(word -> word.braced() || !word.text().matches("then|else|elseif"))
                .toList();
        for (int i = 0; i < parts.size(); i += 2) {
            boolean otherwise = i + 1 == parts.size();
            if (otherwise || values.holds(analyzed(parts.get(i).text(), place))) {
                follow(parts.get(otherwise ? i : i + 1), depth + 1);
                return;
            }
        }
    }

    private String value(Word word, FileLocation place) throws UnreadableFileException {
        return word.braced() ? word.text() : values.substitute(analyzed(word.text(), place));
    }

    /** Takes an {@code [analyze ...]} in a text as done, and puts its result for success in its place. */
    private String analyzed(String text, FileLocation place) throws UnreadableFileException {
        Matcher call = ANALYZE.matcher(text);
        if (!call.find()) {
            return text;
        }
        commands.accept("analyze", Values.words(values.substitute(call.group(1))), place);
        return call.replaceFirst("0");
    }

    /** Skips a command that cannot add to the model, and forgets the variables that it may set. */
    private void passOver(List<Word> words, FileLocation place) throws UnreadableFileException {
        boolean prints = "puts".equals(words.get(0).text());
        Deque<String> texts = new ArrayDeque<>(List.of(words.stream()
                .map(word -> word.braced() && !prints ? "{" + word.text() + "}" : word.text())
                .collect(Collectors.joining(" "))));
        Set<String> called = new HashSet<>();
        while (!texts.isEmpty()) {
            String text = texts.remove();
            for (String name :
                    COMMAND.matcher(text).results().map(match -> match.group(1)).toList()) {
                if (ScriptCommands.builds(name) || OPAQUE.contains(name)) {
                    throw place.error(
                            "What the command " + Names.quote(words.get(0).text())
                                    + " adds to the model or its load cannot be read from the text." + ADVICE);
                }
                String body = procedures.get(name);
                if (body != null && called.add(name)) {
                    texts.add(body);
                }
            }
            if (!prints
                    && (called.isEmpty()
                            || text.matches("(?s).*(global|upvar|::).*")
                            || !procedures.containsValue(text))) {
                BARE_WORD.matcher(text).results().forEach(word -> values.forget(word.group()));
            }
        }
    }
}
