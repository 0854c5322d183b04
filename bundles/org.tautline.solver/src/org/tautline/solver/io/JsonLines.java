package org.tautline.solver.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.State;

/** Streams JSON with a line for each node or member, so that it can be searched, and with null for any NaN. */
final class JsonLines implements AutoCloseable {
    private final JsonGenerator json;
    private final Breaks breaks = new Breaks();
    /** The names of numbers are few and come again on every line, so each is encoded once. */
    private final Map<String, SerializedString> names = new HashMap<>();

    /** Writes the fields of one object. */
    interface Fields<T> {
        void write(T item) throws IOException;
    }

    JsonLines(OutputStream out) throws IOException {
        json = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                // Output that was cut short must not look complete.
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build()
                .createGenerator(out);
        json.setPrettyPrinter(breaks);
        json.writeStartObject();
    }

    void text(String name, String value) throws IOException {
        json.writeStringField(name, value);
    }

    void flag(String name, boolean value) throws IOException {
        json.writeBooleanField(name, value);
    }

    void count(String name, int value) throws IOException {
        json.writeNumberField(name, value);
    }

    void number(String name, double value) throws IOException {
        json.writeFieldName(names.computeIfAbsent(name, SerializedString::new));
        number(value);
    }

    private void number(double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(value + 0.0); // adding zero drops the sign of a negative zero
        } else {
            json.writeNull();
        }
    }

    void numbers(String name, List<Double> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (double value : values) {
            number(value);
        }
        json.writeEndArray();
    }

    void texts(String name, List<String> values) throws IOException {
        json.writeArrayFieldStart(name);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }

    /** Opens an object on the current line. */
    void open(String name) throws IOException {
        json.writeObjectFieldStart(name);
    }

    /** Opens an object on a new line. */
    void openLine(String name) throws IOException {
        breaks.pending = true;
        open(name);
    }

    void end() throws IOException {
        json.writeEndObject();
    }

    /** An array with an object on a line of its own for each item. */
    <T> void list(String name, List<T> items, Fields<T> fields) throws IOException {
        openList(name);
        for (T item : items) {
            item(item, fields);
        }
        endList();
    }

    void openList(String name) throws IOException {
        json.writeArrayFieldStart(name);
    }

    <T> void item(T item, Fields<T> fields) throws IOException {
        breaks.pending = true;
        json.writeStartObject();
        // The first object of an array has had no separator to take the break.
        breaks.pending = false;
        fields.write(item);
        end();
    }

    void endList() throws IOException {
        json.writeEndArray();
    }

    /** An object with an object on a line of its own for each item, under the item's key. */
    <T> void map(String name, List<T> items, Function<T, String> key, Fields<T> fields) throws IOException {
        openLine(name);
        for (T item : items) {
            openLine(key.apply(item));
            fields.write(item);
            end();
        }
        end();
    }

    /** The object {@code nodes}, with the displacement and rotation of each. */
    void movements(List<State.Movement> nodes, Drawing drawing) throws IOException {
        openLine("nodes");
        for (int node = 0; node < nodes.size(); node++) {
            openLine(drawing.nodeId(node));
            components(State.Movement.NAMES, nodes.get(node)::get);
            end();
        }
        end();
    }

    /** A field for each name, with the value at its index. */
    void components(List<String> componentNames, IntToDoubleFunction values) throws IOException {
        for (int i = 0; i < componentNames.size(); i++) {
            number(componentNames.get(i), values.applyAsDouble(i));
        }
    }

    /** Closes the outermost object. */
    void finish() throws IOException {
        end();
        json.writeRaw('\n');
    }

    @Override
    public void close() throws IOException {
        json.close();
    }

    @NonNullByDefault({})
    private static final class Breaks extends MinimalPrettyPrinter {
        private boolean pending;

        @Override
        public void beforeObjectEntries(JsonGenerator generator) throws IOException {
            take(generator);
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator generator) throws IOException {
            generator.writeRaw(',');
            take(generator);
        }

        @Override
        public void beforeArrayValues(JsonGenerator generator) throws IOException {
            take(generator);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
            writeObjectEntrySeparator(generator);
        }

        private void take(JsonGenerator generator) throws IOException {
            if (pending) {
                pending = false;
                generator.writeRaw('\n');
                for (int depth = generator.getOutputContext().getNestingDepth(); depth > 0; depth--) {
                    generator.writeRaw(' ');
                }
            }
        }
    }
}
