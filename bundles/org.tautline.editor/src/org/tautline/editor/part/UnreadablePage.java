package org.tautline.editor.part;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.io.UnreadableFileException;

/** Stands in for the pages while the file cannot be read: the causes, and the file's text at the line of each. */
final class UnreadablePage {

    /** A file may be huge, or no text at all. */
    private static final int MOST_BYTES_SHOWN = 4 << 20;

    private UnreadablePage() {}

    static Control create(Composite parent, Path file, UnreadableFileException failure) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 14).spacing(0, 8).applyTo(page);
        GridDataFactory line = GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
        line.applyTo(Widgets.heading(page, file.getFileName() + " cannot be read", 3));
        line.applyTo(Widgets.label(
                page, "Tautline leaves the file as it is. Correct it in a text editor, and it opens here by itself."));

        Table causes = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        for (UnreadableFileException.Cause cause : failure.causes()) {
            TableItem item = new TableItem(causes, SWT.NONE);
            item.setText((cause.line() > 0 ? "Line " + cause.line() + ": " : "") + cause.message());
            item.setImage(Icons.severity(IStatus.ERROR));
        }
        line.copy()
                .hint(200, (Math.min(6, causes.getItemCount()) + 1) * causes.getItemHeight())
                .applyTo(causes);

        StyledText text = new StyledText(page, SWT.BORDER | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(text);
        text.setFont(JFaceResources.getTextFont());
        text.setText(numbered(file));
        Runnable showCause = () -> {
            int index = failure.causes()
                            .get(Math.max(0, causes.getSelectionIndex()))
                            .line()
                    - 1;
            text.setLineBackground(0, text.getLineCount(), null);
            if (index >= 0 && index < text.getLineCount()) {
                text.setLineBackground(index, 1, Widgets.tint(text, IStatus.ERROR));
                text.setTopIndex(Math.max(0, index - 5));
            }
        };
        causes.addListener(SWT.Selection, event -> showCause.run());
        // The theme colours the controls a moment after they are made.
        page.getDisplay().asyncExec(() -> {
            if (!page.isDisposed()) {
                showCause.run();
            }
        });
        return page;
    }

    private static String numbered(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            String text = new String(in.readNBytes(MOST_BYTES_SHOWN), StandardCharsets.UTF_8).replace("\0", "");
            String[] lines = text.split("\r\n|\r|\n", -1);
            return IntStream.range(0, lines.length)
                    .mapToObj(i -> String.format(Locale.ROOT, "%5d  %.2000s", i + 1, lines[i]))
                    .collect(Collectors.joining("\n"));
        } catch (IOException alreadyAmongTheCauses) {
            return "";
        }
    }
}
