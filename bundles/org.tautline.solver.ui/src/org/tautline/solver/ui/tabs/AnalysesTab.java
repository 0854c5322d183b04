package org.tautline.solver.ui.tabs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.Names;
import org.tautline.solver.run.Run;
import org.tautline.solver.ui.launch.Attributes;

/** Which of the model's analyses to run. */
final class AnalysesTab extends Tab {
    private @Nullable Controls controls;

    private record Controls(Button all, Button some, Table list) {}

    AnalysesTab() {
        super("Analyses", "tables");
    }

    @Override
    void fill(Composite grid) {
        Button all = new Button(grid, SWT.RADIO);
        all.setText("Run &all analyses of the model");
        Button some = new Button(grid, SWT.RADIO);
        some.setText("Run &only these, and what they build on:");
        Table list = new Table(grid, SWT.CHECK | SWT.BORDER);
        for (Control control : List.of(all, some, list)) {
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .grab(true, control == list)
                    .applyTo(control);
            control.addListener(SWT.Selection, event -> {
                list.setEnabled(some.getSelection());
                changed();
            });
        }
        controls = new Controls(all, some, list);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        Controls shown = controls;
        if (shown == null) {
            return;
        }
        List<String> chosen = List.of();
        Map<String, String> offered = new LinkedHashMap<>();
        try {
            chosen = configuration.getAttribute(Attributes.ANALYSES, List.<String>of());
            offered.putAll(analysesOf(Attributes.model(configuration)));
        } catch (CoreException | IOException e) {
            setErrorMessage(e.getMessage());
        }
        chosen.forEach(id -> offered.putIfAbsent(id, "not in the model"));
        shown.list.removeAll();
        for (Map.Entry<String, String> analysis : offered.entrySet()) {
            TableItem item = new TableItem(shown.list, SWT.NONE);
            item.setData(analysis.getKey());
            item.setText(analysis.getKey() + "  (" + analysis.getValue() + ")");
            item.setChecked(chosen.isEmpty() || chosen.contains(analysis.getKey()));
        }
        shown.all.setSelection(chosen.isEmpty());
        shown.some.setSelection(!chosen.isEmpty());
        shown.list.setEnabled(!chosen.isEmpty());
    }

    /** Each id with its kind. */
    private static Map<String, String> analysesOf(Path file) throws IOException {
        Optional<OpenModel> open = Editors.find(file);
        Structure structure = open.isPresent() ? open.get().structure() : TautFile.read(file);
        Map<String, String> kinds = new LinkedHashMap<>();
        structure.getAnalyses().forEach(analysis -> kinds.put(Names.id(analysis), Names.label(analysis.eClass())));
        return kinds.isEmpty() ? Map.of(Run.DEFAULT_ANALYSIS, "self-weight, then all load cases") : kinds;
    }

    private static List<String> checked(Controls shown) {
        return Stream.of(shown.list.getItems())
                .filter(TableItem::getChecked)
                .map(item -> (String) item.getData())
                .toList();
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        Controls shown = controls;
        if (shown != null) {
            configuration.setAttribute(Attributes.ANALYSES, shown.some.getSelection() ? checked(shown) : null);
        }
    }

    @Override
    void check(ILaunchConfiguration configuration) throws CoreException {
        Controls shown = controls;
        if (shown != null && shown.some.getSelection() && checked(shown).isEmpty()) {
            throw new CoreException(Status.error("Choose at least one analysis."));
        }
    }
}
