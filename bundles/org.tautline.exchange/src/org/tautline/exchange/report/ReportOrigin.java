package org.tautline.exchange.report;

import java.time.LocalDate;
import java.time.ZoneId;

/**
 * What a report says of where it comes from.
 *
 * @param file the name of the model's file, or of the saved results; empty if it is not known
 * @param workbook the name of the spreadsheet beside the report
 */
public record ReportOrigin(String file, LocalDate date, String workbook) {
    /** The warning that marks results which are written although their model has changed. */
    public static final String STALE = "The model had been changed when this was written. The results, and the"
            + " input that is listed with them, are those of the model before the change.";

    /** For a report that is written today. */
    public static ReportOrigin today(String file, String workbook) {
        return new ReportOrigin(file, LocalDate.now(ZoneId.systemDefault()), workbook);
    }
}
