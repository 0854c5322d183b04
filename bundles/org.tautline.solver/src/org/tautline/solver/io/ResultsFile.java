package org.tautline.solver.io;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tautline.mechanics.MemberResult;
import org.tautline.model.io.WholeFiles;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultFlag;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.results.Results;

/** Saves results whole and reopens them. The file is the records as gzipped JSON, after a format number. */
public final class ResultsFile {
    public static final String EXTENSION = "tautresults";

    private static final String SIGNATURE = "tautlineResults";
    private static final int FORMAT = 1;
    private static final int BUFFER = 1 << 16;

    /** The components that files of the first release lack. A missing one reads as empty, false or, if a record, null. */
    private static final Set<String> ADDED_LATER = Set.of(
            "Results.model",
            "Stop.motion",
            "AnalysisResult.parts",
            "AnalysisResult.startPoint",
            "Envelope.parts",
            "History.frames",
            "Envelope.bands",
            "DrawnMember.releaseStart",
            "DrawnMember.releaseEnd",
            "DrawnMember.extras",
            "DrawnSupport.oneWay",
            "Drawing.ground",
            "MemberState.extremes",
            "MemberState.strength");

    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .annotationIntrospector(new RequiredComponents())
            .visibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
            .addMixIn(MemberResult.class, MemberKinds.class)
            .addMixIn(ResultPart.class, PartKinds.class)
            .addMixIn(ResultColumn.class, ColumnKinds.class)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            // A number that is missing must not be shown as zero.
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .build();

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = MemberResult.Span.class, name = "span"),
        @JsonSubTypes.Type(value = MemberResult.Spans.class, name = "spans"),
        @JsonSubTypes.Type(value = MemberResult.Joint.class, name = "joint"),
        @JsonSubTypes.Type(value = MemberResult.Beam.class, name = "beam")
    })
    private interface MemberKinds {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = ResultValue.class, name = "value"),
        @JsonSubTypes.Type(value = ResultFlag.class, name = "flag"),
        @JsonSubTypes.Type(value = ResultTable.class, name = "table"),
        @JsonSubTypes.Type(value = ResultCurves.class, name = "curves"),
        @JsonSubTypes.Type(value = ResultModes.class, name = "modes")
    })
    private interface PartKinds {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = ResultColumn.OfNumbers.class, name = "numbers"),
        @JsonSubTypes.Type(value = ResultColumn.OfTexts.class, name = "texts"),
        @JsonSubTypes.Type(value = ResultColumn.OfFlags.class, name = "flags")
    })
    private interface ColumnKinds {}

    /** Makes a file that lacks any component count as damaged, unless the component was added later. */
    @NonNullByDefault({})
    private static final class RequiredComponents extends JacksonAnnotationIntrospector {
        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            return !isAddedLater(member);
        }

        @Override
        public JsonSetter.Value findSetterInfo(Annotated annotated) {
            return isAddedLater(annotated) && !annotated.getRawType().isRecord()
                    ? JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY)
                    : super.findSetterInfo(annotated);
        }

        private static boolean isAddedLater(Annotated annotated) {
            if (!(annotated instanceof AnnotatedMember member)
                    || !member.getDeclaringClass().isRecord()) {
                return false;
            }
            Class<?> type = member.getDeclaringClass();
            String name = member instanceof AnnotatedParameter parameter
                    ? type.getRecordComponents()[parameter.getIndex()].getName()
                    : member.getName();
            return ADDED_LATER.contains(type.getSimpleName() + "." + name);
        }
    }

    private ResultsFile() {}

    /** Replaces the file in one step, so that a failure leaves the old one. */
    public static void save(Results results, Path file) throws IOException {
        WholeFiles.replace(file, out -> write(results, out));
    }

    /** Writes the results, and closes the stream. */
    public static void write(Results results, OutputStream out) throws IOException {
        try (OutputStream zipped = new GZIPOutputStream(out, BUFFER);
                JsonGenerator json = MAPPER.createGenerator(zipped)) {
            json.writeStartObject();
            json.writeNumberField(SIGNATURE, FORMAT);
            json.writeFieldName("results");
            MAPPER.writeValue(json, results);
            json.writeEndObject();
        }
    }

    /** Reads saved results. The exception's message names the file and says what is wrong with it. */
    public static Results open(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString());
        }
    }

    /** Reads saved results, and closes the stream. {@code name} stands for it in messages. */
    public static Results read(InputStream in, String name) throws IOException {
        String foreign = name + " is not a file of saved Tautline results (." + EXTENSION + ").";
        String damaged = name + " is damaged or cut short. Solve the model again.";
        boolean recognised = false;
        try (InputStream unzipped = new GZIPInputStream(in, BUFFER);
                JsonParser json = MAPPER.createParser(unzipped)) {
            if (json.nextToken() != JsonToken.START_OBJECT || !SIGNATURE.equals(json.nextFieldName())) {
                throw new IOException(foreign);
            }
            recognised = true;
            if (json.nextIntValue(0) > FORMAT) {
                throw new IOException(name + " was saved by a newer version of Tautline. Open it with that version.");
            }
            json.nextFieldName();
            json.nextToken();
            Results results = MAPPER.readValue(json, Results.class);
            // The checksum is only tested at the end of the stream.
            unzipped.transferTo(OutputStream.nullOutputStream());
            if (results == null) {
                throw new IOException(damaged);
            }
            return results;
        } catch (ZipException | EOFException | JsonProcessingException e) {
            throw new IOException(recognised ? damaged : foreign, e);
        }
    }
}
