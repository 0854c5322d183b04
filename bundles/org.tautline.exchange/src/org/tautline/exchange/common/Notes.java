package org.tautline.exchange.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a conversion assumed or left out. A note that recurs is kept once, with its first place and a count.
 */
public final class Notes {
    /** What a note tells of, in rising order of weight. */
    public enum Kind {
        ASSUMED,
        /** Left out, and with no bearing on the results. */
        SKIPPED,
        /** Left out, though it may carry load or give stiffness. */
        OMITTED
    }

    /** One message, with the first place that it was given for. */
    public record Note(Kind kind, FileLocation place, String message, int count) {
        /** The message and how often it applies. */
        public String text() {
            return message + (count > 1 ? " (" + count + " times)" : "");
        }

        /** As {@code FILE:LINE: warning: ...}. */
        public String line() {
            return place + ": warning: " + text();
        }
    }

    private record Key(Kind kind, String file, String message) {}

    private final Map<Key, Note> notes = new LinkedHashMap<>();

    /** Notes an assumption or a change. */
    public void add(FileLocation place, String message) {
        note(Kind.ASSUMED, place, message);
    }

    /** Notes that something is left out which cannot change the results. */
    public void skip(FileLocation place, String message) {
        note(Kind.SKIPPED, place, message);
    }

    /** Notes that something is left out which may carry load or give stiffness. An imported model keeps the note. */
    public void omit(FileLocation place, String message) {
        note(Kind.OMITTED, place, message);
    }

    public List<Note> of(Kind kind) {
        return notes.values().stream().filter(note -> note.kind() == kind).toList();
    }

    /** Each note as {@code FILE:LINE: warning: ...}. */
    public List<String> lines() {
        return notes.values().stream().map(Note::line).toList();
    }

    /** The notes without their places. */
    public List<String> messages() {
        return notes.keySet().stream().map(Key::message).toList();
    }

    private void note(Kind kind, FileLocation place, String message) {
        notes.merge(
                new Key(kind, place.file(), message),
                new Note(kind, place, message, 1),
                (old, again) -> new Note(old.kind(), old.place(), message, old.count() + 1));
    }
}
