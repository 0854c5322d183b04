package org.tautline.exchange.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.solver.run.Run;

/** A wizard page of labelled fields, which is checked whenever one changes. */
abstract class FormPage extends WizardPage {
    /** Work that may take long. It does not run on the UI thread. */
    @FunctionalInterface
    interface Work<T> {
        T run(IProgressMonitor monitor) throws IOException;
    }

    private boolean built;

    FormPage(String title, String description) {
        super(title);
        setTitle(title);
        setDescription(description);
    }

    abstract void addFields(Composite form);

    /**
     * Brings the fields into line with each other, and tells whether all that is needed has been filled in.
     *
     * @throws IllegalArgumentException with a message for the user, if a field is wrong
     */
    abstract boolean isReady();

    @Override
    public void createControl(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(form);
        setControl(form);
        addFields(form);
        built = true;
        check();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        if (visible) {
            getControl().setFocus();
        }
    }

    /** A message with the page's field in place of each option of the command line. */
    static String inPageTerms(String message) {
        return message.replace("--length-unit", "the field Length unit")
                .replace("--force-unit", "the field Force unit")
                .replace("--encoding", "the field Code page")
                .replace("--decimal point or --decimal comma", "the field Decimal separator")
                .replace("--time-limit", "the field Time limit")
                .replace("import it with --run", "go back, and let it run")
                .replace("--layer NAME=TYPE", "the list of layers")
                .replace("--y-up", "the field Up in the drawing")
                .replace("--analysis and --stage", "the fields Analysis and Stage");
    }

    final void check() {
        try {
            setPageComplete(built && isReady());
            setErrorMessage(null);
        } catch (IllegalArgumentException wrong) {
            setPageComplete(false);
            setErrorMessage(wrong.getMessage());
        }
    }

    final Text text(Composite form, String label, String hint) {
        new Label(form, SWT.NONE).setText(label);
        Text text = new Text(form, SWT.BORDER);
        text.setMessage(hint);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(380, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> check());
        return text;
    }

    /** A field for files, with a button to browse. Several files are separated by a vertical bar. */
    final Text file(Composite form, String label, int style, Supplier<List<String>> extensions) {
        Text text = text(form, label, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(380, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(form, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            dialog.setFilterExtensions(new String[] {
                extensions.get().stream().map(extension -> "*." + extension).collect(Collectors.joining(";")), "*"
            });
            if (dialog.open() != null) {
                text.setText(Stream.of(dialog.getFileNames())
                        .map(name ->
                                Path.of(dialog.getFilterPath()).resolve(name).toString())
                        .collect(Collectors.joining(" | ")));
            }
        });
        return text;
    }

    final Combo choice(Composite form, String label, List<String> items) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
        combo.addListener(SWT.Selection, event -> check());
        return combo;
    }

    /** Runs work with a progress bar. If it fails, the page says why and the result is empty. */
    final <T> Optional<T> attempt(String task, Work<T> work) {
        List<T> result = new ArrayList<>();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                try {
                    result.add(work.run(monitor));
                } catch (IOException failure) {
                    throw new InvocationTargetException(failure);
                } catch (CancellationException cancelled) {
                    throw new InterruptedException();
                }
            });
            setErrorMessage(null);
        } catch (InvocationTargetException failure) {
            setErrorMessage(inPageTerms(explain(failure.getCause())).replace("&", "&&"));
        } catch (InterruptedException cancelled) {
            setErrorMessage(null);
        }
        return result.stream().findFirst();
    }

    final boolean mayWrite(Path file) {
        return !Files.exists(file)
                || MessageDialog.openQuestion(getShell(), "Replace the File?", file + " exists. Replace it?");
    }

    /** The path in a field, which has to be a full one: a workbench has no current folder that its user would know. */
    static Path path(String text) {
        Path path = Path.of(text.strip());
        if (!path.isAbsolute()) {
            throw new IllegalArgumentException("Give the full path of " + text.strip() + ", or browse for it.");
        }
        return path;
    }

    static String withExtension(String file, String extension) {
        return file.strip().replaceFirst("\\.\\w*$", "") + "." + extension;
    }

    static double number(Text field) {
        return Numbers.parseTyped(field.getText())
                .orElseThrow(() -> new IllegalArgumentException(Names.quote(field.getText()) + " is not a number."));
    }

    /** The page has room for about two lines, so a file is named without its folder. */
    private static String explain(Throwable cause) {
        if (cause instanceof UnreadableFileException unreadable) {
            return unreadable.causes().get(0).format(unreadable.file().replaceFirst(".*[\\\\/]", ""));
        }
        return cause instanceof IOException ? Objects.toString(cause.getMessage()) : Run.describeDefect(cause);
    }
}
