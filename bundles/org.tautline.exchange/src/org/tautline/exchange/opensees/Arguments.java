package org.tautline.exchange.opensees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Values;

/** The words of one command after substitution, taken in turn. */
final class Arguments {
    private final String command;
    private final Deque<String> words;
    private final FileLocation place;

    Arguments(String command, List<String> words, FileLocation place) {
        this.command = command;
        this.words = new ArrayDeque<>(words);
        this.place = place;
    }

    FileLocation place() {
        return place;
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** The next word, which stays to be taken; empty if there is none. */
    String peek() {
        return words.isEmpty() ? "" : words.element();
    }

    /** The next number, or this one if no number comes next. */
    double number(double absent) throws UnreadableFileException {
        return Numbers.parse(peek()).isPresent() ? number() : absent;
    }

    /** Takes all the numbers that come next. */
    double[] numbers() throws UnreadableFileException {
        double[] numbers = new double[numbersAhead()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    /** Takes out an option and the numbers after it, which may be one Tcl list. There are none if it is absent. */
    double[] list(String name) throws UnreadableFileException {
        List<String> all = new ArrayList<>(words);
        int at = all.indexOf(name);
        if (at < 0) {
            return new double[0];
        }
        Arguments rest = new Arguments(command, all.subList(at + 1, all.size()), place);
        double[] numbers = rest.peek().strip().contains(" ") ? rest.inner().numbers() : rest.numbers();
        words.clear();
        words.addAll(all.subList(0, at));
        words.addAll(rest.words);
        return numbers;
    }

    /** Takes the next word as a Tcl list. */
    Arguments inner() throws UnreadableFileException {
        return new Arguments(command, Values.words(word().replaceAll("[{}]", " ")), place);
    }

    /** Takes out an option that has no value, and tells whether it was there. */
    boolean flag(String name) {
        return words.remove(name);
    }

    /** Takes all that is left, as of no account. */
    void discard() {
        words.clear();
    }

    /** How many numbers come next. */
    int numbersAhead() {
        return (int) words.stream()
                .takeWhile(word -> Numbers.parse(word).isPresent())
                .count();
    }

    String word() throws UnreadableFileException {
        if (words.isEmpty()) {
            throw place.error("The command " + command + " has too few arguments.");
        }
        return words.remove();
    }

    double number() throws UnreadableFileException {
        String word = word();
        double number = Numbers.parse(word).orElse(Double.NaN);
        if (!Double.isFinite(number)) {
            throw place.error("The command " + command + " has " + Names.quote(word) + " where it needs a number.");
        }
        return number;
    }

    int tag() throws UnreadableFileException {
        double number = number();
        if (number != (int) number) {
            throw place.error(
                    "The command " + command + " has " + Numbers.format(number) + " where it needs a whole number.");
        }
        return (int) number;
    }

    /** What the next tag names. */
    <T> T of(Map<Integer, T> known, String kind) throws UnreadableFileException {
        T found = known.get(tag());
        if (found == null) {
            throw new UnsupportedCommandException("its " + kind + " is not among those that were read");
        }
        return found;
    }

    /** Takes the next tag as the name of something new. */
    int newTag(Map<Integer, ?> known) throws UnreadableFileException {
        int tag = tag();
        if (known.containsKey(tag)) {
            throw place.error("The tag " + tag + " of this " + command + " is in use already.");
        }
        return tag;
    }

    /** Takes out an option and the number after it, wherever they stand. */
    double option(String name, double absent) throws UnreadableFileException {
        List<String> all = new ArrayList<>(words);
        int at = all.indexOf(name);
        if (at < 0) {
            return absent;
        }
        double value = new Arguments(command, all.subList(at + 1, all.size()), place).number();
        all.subList(at, at + 2).clear();
        words.clear();
        words.addAll(all);
        return value;
    }

    /** Lists the words that nothing took. */
    void noteRest(Notes notes) {
        if (!words.isEmpty()) {
            String options =
                    words.stream().filter(word -> Numbers.parse(word).isEmpty()).collect(Collectors.joining(" "));
            notes.omit(
                    place,
                    "In " + command + ", " + (options.isEmpty() ? "further numbers are" : Names.quote(options) + " is")
                            + " left out.");
        }
    }
}
