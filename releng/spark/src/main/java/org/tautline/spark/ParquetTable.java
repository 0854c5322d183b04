package org.tautline.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetFileWriter;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/** Writes a table as one Parquet file. A column's unit is in the file's metadata, under {@code unit.} and its name. */
public final class ParquetTable {
    private ParquetTable() {}

    /** The arguments are the job, with the names, units and cells of the columns, and the file to write. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Object[] job = SubmittedJob.read(arguments[0]);
        String[] names = (String[]) job[0];
        String[] units = (String[]) job[1];
        Object[] columns = (Object[]) job[2];
        Types.MessageTypeBuilder fields = Types.buildMessage();
        Map<String, String> metadata = new TreeMap<>();
        for (int column = 0; column < names.length; column++) {
            if (columns[column] instanceof String[]) {
                fields.required(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(names[column]);
            } else {
                fields.optional(columns[column] instanceof int[] ? PrimitiveTypeName.INT32 : PrimitiveTypeName.DOUBLE)
                        .named(names[column]);
                metadata.put("unit." + names[column], units[column]);
            }
        }
        MessageType schema = fields.named("scenarios");
        Path draft = Path.of(arguments[1] + ".tmp");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(draft))
                .withType(schema)
                .withExtraMetaData(metadata)
                .withWriteMode(ParquetFileWriter.Mode.OVERWRITE)
                .build()) {
            for (int row = 0; row < ((int[]) columns[0]).length; row++) {
                writer.write(row(schema, columns, row));
            }
        }
        Files.move(draft, Path.of(arguments[1]), StandardCopyOption.ATOMIC_MOVE);
    }

    /** NaN, the result of a scenario that failed, is a null. */
    private static Group row(MessageType schema, Object[] columns, int row) {
        Group cells = new SimpleGroup(schema);
        for (int column = 0; column < columns.length; column++) {
            if (columns[column] instanceof String[] texts) {
                cells.add(column, texts[row]);
            } else if (columns[column] instanceof int[] counts) {
                cells.add(column, counts[row]);
            } else if (columns[column] instanceof double[] numbers && !Double.isNaN(numbers[row])) {
                cells.add(column, numbers[row]);
            }
        }
        return cells;
    }
}
