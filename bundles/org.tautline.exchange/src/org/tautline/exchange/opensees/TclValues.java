package org.tautline.exchange.opensees;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.model.meta.Numbers;

/** Variables, and arithmetic and comparisons in {@code expr} by Tcl's rules, in which 1/2 is 0. Nothing else is worked out. */
final class TclValues {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_LENGTH = 100_000;
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{([^}]*)}|(\\w+))");
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?|\\w+|\\*\\*|[<>=!]=|&&|\\|\\||\\S)");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");
    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "sqrt",
            Math::sqrt,
            "sin",
            Math::sin,
            "cos",
            Math::cos,
            "tan",
            Math::tan,
            "asin",
            Math::asin,
            "acos",
            Math::acos,
            "atan",
            Math::atan,
            "exp",
            Math::exp,
            "log",
            Math::log,
            "double",
            value -> value);

    private record Value(double number, boolean whole) {}

    private final Map<String, String> variables = new HashMap<>();

    void set(String name, String value) {
        variables.put(name, value);
    }

    /** Forgets a variable that something which was not followed may have changed. */
    void forget(String name) {
        variables.remove(name);
    }

    /** Whether the condition of an {@code if} holds. */
    boolean holds(String condition) {
        return Double.parseDouble(evaluate(substitute(condition))) != 0;
    }

    /** A word with its variables and expressions replaced. */
    String substitute(String word) {
        return substitute(word, 0);
    }

    private String substitute(String word, int depth) {
        StringBuilder text = new StringBuilder();
        Matcher variable = VARIABLE.matcher(word);
        int at = 0;
        while (at < word.length()) {
            if (depth > MAX_DEPTH || text.length() > MAX_LENGTH) {
                throw new UnsupportedCommandException("it is nested too deeply or too long");
            }
            if (word.charAt(at) == '$' && variable.region(at, word.length()).lookingAt()) {
                String name = variable.group(1) != null ? variable.group(1) : variable.group(2);
                text.append(Optional.ofNullable(variables.get(name))
                        .orElseThrow(() -> new UnsupportedCommandException("the value of $" + name + " is not known")));
                at = variable.end();
            } else if (word.charAt(at) == '[') {
                int end = TclCommands.afterClosing(word, at);
                String command = end < 0 ? "" : word.substring(at + 1, end - 1).strip();
                if (!command.matches("(?s)expr\\s.*")) {
                    throw new UnsupportedCommandException("it uses the result of a command other than expr");
                }
                text.append(evaluate(substitute(
                        command.substring(4).strip().replaceFirst("(?s)^[{\"](.*)[}\"]$", "$1"), depth + 1)));
                at = end;
            } else {
                text.append(word.charAt(at++));
            }
        }
        return text.toString();
    }

    private static String evaluate(String expression) {
        Deque<String> tokens = new ArrayDeque<>();
        TOKEN.matcher(expression.replace("\\\n", " ").strip()).results().forEach(token -> tokens.add(token.group(1)));
        Value value = binary(tokens, 1, 0);
        if (!tokens.isEmpty() || !Double.isFinite(value.number())) {
            throw beyondArithmetic();
        }
        return value.whole() ? Long.toString((long) value.number()) : Double.toString(value.number());
    }

    private static Value binary(Deque<String> tokens, int least, int depth) {
        Value left = unary(tokens, depth);
        while (!tokens.isEmpty() && precedence(tokens.element()) >= least) {
            String operator = tokens.remove();
            Value right = binary(tokens, precedence(operator) + ("**".equals(operator) ? 0 : 1), depth + 1);
            double result = switch (operator) {
                case "+" -> left.number() + right.number();
                case "-" -> left.number() - right.number();
                case "*" -> left.number() * right.number();
                case "/" -> left.number() / right.number();
                case "**" -> Math.pow(left.number(), right.number());
                default -> compare(operator, left.number(), right.number()) ? 1 : 0;
            };
            boolean whole = left.whole() && right.whole() || precedence(operator) < precedence("+");
            left = new Value(whole ? Math.floor(result) : result, whole && Math.abs(result) < 1e18);
        }
        return left;
    }

    private static boolean compare(String operator, double left, double right) {
        return switch (operator) {
            case "||" -> left != 0 || right != 0;
            case "&&" -> left != 0 && right != 0;
            case "==" -> left == right;
            case "!=" -> left != right;
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            default -> left >= right;
        };
    }

    private static Value unary(Deque<String> tokens, int depth) {
        if (tokens.isEmpty() || depth > MAX_DEPTH) {
            throw beyondArithmetic();
        }
        String token = tokens.remove();
        if ("-".equals(token) || "+".equals(token)) {
            Value value = unary(tokens, depth + 1);
            return new Value("-".equals(token) ? -value.number() : value.number(), value.whole());
        }
        if (Numbers.parse(token).isPresent() && !token.matches("0\\d+")) {
            return new Value(
                    Numbers.parse(token).orElseThrow(), WHOLE.matcher(token).matches());
        }
        if (!"(".equals(token) && !"(".equals(tokens.poll())) {
            throw beyondArithmetic();
        }
        Value value = binary(tokens, 1, depth + 1);
        DoubleUnaryOperator function = FUNCTIONS.get(token);
        if ("pow".equals(token) && ",".equals(tokens.poll())) {
            value = new Value(
                    Math.pow(value.number(), binary(tokens, 1, depth + 1).number()), false);
        } else if ("abs".equals(token)) {
            value = new Value(Math.abs(value.number()), value.whole());
        } else if (function != null) {
            value = new Value(function.applyAsDouble(value.number()), false);
        } else if (!"(".equals(token)) {
            throw beyondArithmetic();
        }
        if (!")".equals(tokens.poll())) {
            throw beyondArithmetic();
        }
        return value;
    }

    private static int precedence(String operator) {
        return switch (operator) {
            case "||" -> 1;
            case "&&" -> 2;
            case "==", "!=" -> 3;
            case "<", "<=", ">", ">=" -> 4;
            case "+", "-" -> 5;
            case "*", "/" -> 6;
            case "**" -> 7;
            default -> 0;
        };
    }

    private static UnsupportedCommandException beyondArithmetic() {
        return new UnsupportedCommandException("an expression in it is more than plain arithmetic");
    }
}
