package org.tautline.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What {@code solve --json} printed for a model with one stage.
 *
 * @param deflections the vertical displacement of each node
 */
record Answer(double[] deflections, int iterations) {
    static Answer read(Path json) throws IOException {
        DoubleStream.Builder deflections = DoubleStream.builder();
        int iterations = 0;
        try (JsonParser parser = new JsonFactory().createParser(json.toFile())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isNumeric() && "uz".equals(parser.currentName())) {
                    deflections.add(parser.getDoubleValue());
                } else if (token.isNumeric() && "iterations".equals(parser.currentName())) {
                    iterations = parser.getIntValue();
                }
            }
        }
        return new Answer(deflections.build().toArray(), iterations);
    }

    double greatest() {
        return Arrays.stream(deflections).map(Math::abs).max().orElse(Double.NaN);
    }

    /** The greatest difference at any node, over the greatest deflection. */
    double differenceFrom(double[] others) {
        if (others.length != deflections.length) {
            return Double.NaN;
        }
        return IntStream.range(0, others.length)
                        .mapToDouble(node -> Math.abs(others[node] - deflections[node]))
                        .max()
                        .orElse(Double.NaN)
                / greatest();
    }
}
