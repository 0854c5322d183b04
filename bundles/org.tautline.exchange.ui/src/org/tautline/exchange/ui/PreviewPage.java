package org.tautline.exchange.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.Editors;
import org.tautline.exchange.Exchange;
import org.tautline.exchange.common.Account;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.model.LeftOut;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import org.tautline.solver.Monitor;

/** Reads the source, shows what came of it and what was left out, and asks where to save the model. */
@NonNullByDefault({})
final class PreviewPage extends FormPage {
    private static final int MOST_LINES = 200;

    private record Reading(CheckedModel checked, Notes notes) {}

    private final SourcePage source;
    private Text target;
    private Text summary;
    private Structure model;
    private volatile boolean needsRunning;

    PreviewPage(SourcePage source) {
        super("New Model", "Check what was read, and choose where to save it.");
        this.source = source;
    }

    @Override
    void addFields(Composite form) {
        target = file(form, "&Save as:", SWT.SAVE, () -> List.of(TautFile.EXTENSION));
        summary = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(500, 200)
                .applyTo(summary);
    }

    @Override
    boolean isReady() {
        return model != null && !target.getText().isBlank() && file().getFileName() != null;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        model = null;
        setPageComplete(false);
        if (visible) {
            // The dialog has to finish turning the page before it can show progress.
            getShell().getDisplay().asyncExec(this::read);
        }
    }

    /** Saves the model, and returns its file unless the user declined or it failed. */
    Optional<Path> save() {
        Path file = file();
        Structure saved = model;
        if (Editors.find(file).isPresent()) {
            setErrorMessage(file.getFileName() + " is open in an editor. Close it, or choose another name.");
            return Optional.empty();
        }
        return !mayWrite(file)
                ? Optional.empty()
                : attempt("Saving", monitor -> {
                    TautFile.save(saved, file);
                    return file;
                });
    }

    private Path file() {
        Path file = path(target.getText());
        return TautFile.EXTENSION.equals(Exchange.extension(file)) ? file : Path.of(file + "." + TautFile.EXTENSION);
    }

    private void read() {
        if (summary.isDisposed()) {
            return;
        }
        List<Path> files = source.files();
        ImportOptions options = source.options();
        target.setText(withExtension(files.get(0).toString(), TautFile.EXTENSION));
        summary.setText("");
        Optional<Reading> read = read(files, options);
        if (needsRunning && askToRun(files.get(0))) {
            read = read(files, options.running(source.timeLimit()));
        }
        if (read.isPresent()) {
            model = read.get().checked().structure();
            summary.setText(
                    inPageTerms(describe(read.get().checked(), read.get().notes())));
            target.setFocus();
            check();
        } else {
            summary.setText(Objects.toString(getErrorMessage(), "").replace("&&", "&"));
        }
    }

    private Optional<Reading> read(List<Path> files, ImportOptions options) {
        needsRunning = false;
        return attempt(options.run().isPresent() ? "Running the script" : "Reading", progress -> {
            Notes notes = new Notes();
            Monitor monitor = new Monitor() {
                @Override
                public boolean isCancelled() {
                    return progress.isCanceled();
                }
            };
            try {
                return new Reading(CheckedModel.of(Exchange.read(files, options, notes, monitor)), notes);
            } catch (UnreadableFileException refusal) {
                needsRunning = Exchange.needsRunning(refusal);
                throw refusal;
            }
        });
    }

    private boolean askToRun(Path script) {
        String question = script.getFileName() + " is a program, and its model can be read only by running it.\n\n"
                + "It will run in your own tclsh or Python, and can do all that you can, such as change or send your files. Run it only if you trust it.";
        // The first button is the default, so that Enter runs nothing.
        return MessageDialog.open(
                        MessageDialog.WARNING, getShell(), "Run the Script?", question, SWT.NONE, "&Do Not Run", "&Run")
                == 1;
    }

    private static String describe(CheckedModel checked, Notes notes) {
        StringBuilder text = new StringBuilder(Account.read(checked.structure()));
        List<Account.Part> parts = new ArrayList<>(Account.parts(notes));
        // A page is read from its top, so the gravest comes first.
        Collections.reverse(parts);
        for (Account.Part part : parts) {
            text.append(section(
                    part.heading(),
                    part.notes().stream()
                            .map(note -> note.place().withoutFolder() + ": " + note.text())
                            .toList()));
        }
        List<String> problems = checked.problems().stream()
                .filter(problem -> !(problem.object() instanceof LeftOut))
                .map(Problem::message)
                .toList();
        return text + (problems.isEmpty() ? "" : section("To mend in the editor:", problems));
    }

    private static String section(String title, List<String> lines) {
        return "\n\n" + title
                + lines.stream().limit(MOST_LINES).map(line -> "\n• " + line).collect(Collectors.joining())
                + (lines.size() > MOST_LINES ? "\nand " + (lines.size() - MOST_LINES) + " more" : "");
    }
}
