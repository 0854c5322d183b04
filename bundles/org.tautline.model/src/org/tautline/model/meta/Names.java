package org.tautline.model.meta;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Combination;
import org.tautline.model.Group;
import org.tautline.model.Identified;
import org.tautline.model.Stage;
import org.tautline.model.Structure;
import org.tautline.model.Support;

/** Ids, and the words that messages and labels use for classes, features and objects. */
public final class Names {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");
    private static final int LONGEST_QUOTE = 80;
    private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final int ZERO_WIDTH_JOINER = 0x200D;

    private Names() {}

    /** Whether a text is made of letters of any script, digits and {@code _ . -}. */
    public static boolean isValidId(String id) {
        for (int i = 0; i < id.length(); i += Character.charCount(id.codePointAt(i))) {
            if (!isIdCharacter(id.codePointAt(i))) {
                return false;
            }
        }
        return !id.isEmpty();
    }

    /** A text with an underscore for each character that an id cannot have. */
    public static String toId(String text) {
        StringBuilder id = new StringBuilder();
        text.strip().codePoints().forEach(character -> id.appendCodePoint(isIdCharacter(character) ? character : '_'));
        return id.isEmpty() ? "_" : id.toString();
    }

    /** An object's id; empty if it has none. A reference to something missing keeps the id that it named. */
    public static String id(@Nullable Object object) {
        String id = object instanceof Identified identified ? identified.getId() : null;
        return id == null ? "" : id;
    }

    /** A class or feature in words: "Catenary cable", "Elastic modulus", "Inertia Y". A symbol such as fx stays. */
    public static String label(ENamedElement element) {
        String name = element.getName();
        if (element instanceof EStructuralFeature && name.matches("[a-z]{0,2}[xyz]")) {
            return name;
        }
        String words = Stream.of(WORD_START.split(name))
                .map(word -> word.length() == 1 ? word : word.toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** A class in words, for the middle of a sentence: "a catenary cable", "an analysis". */
    public static String oneOf(EClass type) {
        String words = inSentence(label(type));
        return ("aeiouE".indexOf(words.charAt(0)) >= 0 ? "an " : "a ") + words;
    }

    /** An object for the start of a sentence: "Catenary cable left", "Support at A", "Node load in load case wind". */
    public static String describe(EObject object) {
        String kind = label(StandIn.understoodPart(object.eClass()));
        if (object instanceof Structure) {
            return "The structure";
        }
        if (object instanceof Stage stage && stage.getName() != null) {
            return kind + " " + quote(stage.getName());
        }
        if (object instanceof Combination combination && combination.getName() != null) {
            return kind + " " + quote(combination.getName());
        }
        if (object instanceof Group group && group.getName() != null) {
            return kind + " " + quote(group.getName());
        }
        String id = id(object);
        if (!id.isEmpty()) {
            return kind + " " + (isValidId(id) && id.length() <= LONGEST_QUOTE ? id : quote(id));
        }
        if (object instanceof Support support && isValidId(id(support.getNode()))) {
            return kind + " at " + id(support.getNode());
        }
        EObject container = object.eContainer();
        return container == null || container instanceof Structure ? kind : kind + " in " + mention(container);
    }

    /** An object for the middle of a sentence: "catenary cable left". */
    public static String mention(EObject object) {
        return inSentence(describe(object));
    }

    /** A user's text in quotes, on one line, and cut short if it is long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    private static String inSentence(String words) {
        return words.startsWith("Ernst") ? words : Character.toLowerCase(words.charAt(0)) + words.substring(1);
    }

    private static boolean isIdCharacter(int character) {
        if (Character.isLetterOrDigit(character) || "_.-".indexOf(character) >= 0) {
            return true;
        }
        // Many scripts write their letters with combining marks and joiners.
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || character == ZERO_WIDTH_NON_JOINER
                || character == ZERO_WIDTH_JOINER;
    }
}
