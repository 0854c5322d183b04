package org.tautline.sweep.study;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A name in which {@code *} stands for any text, and {@code |} separates alternatives. */
final class Wildcard {
    private Wildcard() {}

    static boolean isPattern(String name) {
        return name.contains("*") || name.contains("|");
    }

    static Predicate<String> of(String name) {
        if (!isPattern(name)) {
            return name::equals;
        }
        return Pattern.compile(Stream.of(name.split("\\|"))
                        .map(one -> Stream.of(one.split("\\*+", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*")))
                        .collect(Collectors.joining("|")))
                .asMatchPredicate();
    }
}
