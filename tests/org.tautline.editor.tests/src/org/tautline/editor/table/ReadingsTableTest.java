package org.tautline.editor.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tautline.editor.EditorFixture;
import org.tautline.model.TensionFromFrequency;
import org.tautline.model.meta.Names;

/** Measured frequencies, pasted as a spreadsheet holds them. */
class ReadingsTableTest extends EditorFixture {
    private void paste(String text) {
        Paste.Cursor end = new Paste.Cursor(
                List.of(), ObjectKind.READINGS.columns(List.of(ObjectKind.READINGS.type())), List.of());
        model.execute(Paste.command(model.structure(), ObjectKind.READINGS, end, text, Spreadsheet.local()));
    }

    private List<String> readings(int analysis) {
        return ((TensionFromFrequency)
                        ObjectKind.READINGS.owners(model.structure()).get(analysis))
                .getReadings().stream()
                        .map(own -> own.getMember().getId() + " " + own.getMode() + " " + own.getFrequency())
                        .toList();
    }

    @Test
    void pastedReadingsMakeTheirAnalysis() throws Exception {
        open(HUNG_WEIGHT);
        assertOneUndoableStep(() -> paste("left\t1\t1.25\nleft\t2\t2.5\n"));
        assertOneUndoableStep(() -> paste("Frequency [Hz]\tMember\n0.9\tright\n"));
        assertEquals(List.of("left 1 1.25", "left 2 2.5", "right 1 0.9"), readings(0));
        assertOneUndoableStep(() -> paste("Analysis\tMember\tMode\tFrequency\nwinter\tleft\t3\t3.8\n"));
        assertEquals(List.of("left 3 3.8"), readings(1));
        assertEquals(
                "winter", Names.id(ObjectKind.READINGS.owners(model.structure()).get(1)));
    }
}
