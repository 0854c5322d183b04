package org.tautline.editor.tree;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.Commands;
import org.tautline.editor.ModelChange;
import org.tautline.editor.ModelListener;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.actions.AddMenu;
import org.tautline.editor.actions.EditActions;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Structure;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** The tree with its filter, following one model. */
final class ModelTree implements ModelListener {

    /** The tree is expanded to show no more selected rows than this, or it would grow too long to read. */
    private static final int MOST_REVEALED = 40;

    private static final int MOST_MATCHES_EXPANDED = 400;
    private static final int FILTER_PAUSE_MS = 150;

    private final EditedModel model;
    private final TreeContent content = new TreeContent();
    private final Composite root;
    private final Composite top;
    private final Text filter;
    private final TreeViewer viewer;
    private final Runnable refilter = this::refilter;
    private boolean following;
    private boolean visible = true;
    private boolean stale;

    ModelTree(Composite parent, EditedModel model, boolean narrow) {
        this.model = model;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        top = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(top);
        filter = Widgets.filter(top);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(filter);
        viewer = new TreeViewer(root, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(content);
        viewer.setLabelProvider(new TreeLabels(model, content, narrow));
        ColumnViewerToolTipSupport.enableFor(viewer);

        filter.addListener(SWT.Modify, event -> filter.getDisplay().timerExec(FILTER_PAUSE_MS, refilter));
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                setFocus();
            }
        });
        viewer.addSelectionChangedListener(event -> publishSelection());
        viewer.addDoubleClickListener(
                event -> open(viewer.getStructuredSelection().getFirstElement()));
        EditActions.of(model).attachContextMenu(viewer.getTree(), this::folderActions);
        model.listen(root, this);
        UnitPreference.follow(root, this::refresh);
        viewer.setInput(model.isLoaded() ? model : null);
        if (!narrow && model.structure().getMembers().size() <= MOST_REVEALED) {
            viewer.expandToLevel(2);
        }
        showSelection();
    }

    Control control() {
        return root;
    }

    /** The row above the tree, which has room for a tool bar. */
    Composite top() {
        return top;
    }

    void setFocus() {
        viewer.getTree().setFocus();
    }

    void focusFilter() {
        filter.setFocus();
        filter.selectAll();
    }

    void collapseAll() {
        viewer.collapseAll();
    }

    void setVisible(boolean shown) {
        visible = shown;
        if (shown && stale) {
            refresh();
            showSelection();
        }
    }

    /** Shows the selection even if the filter hides it. */
    void reveal() {
        if (!filter.getText().isEmpty()) {
            filter.setText("");
            filter.getDisplay().timerExec(-1, refilter);
            refilter();
        }
        showSelection();
    }

    private void publishSelection() {
        if (!following) {
            model.select(
                    Commands.only(EObject.class, viewer.getStructuredSelection().toList()), this);
        }
    }

    private void open(@Nullable Object row) {
        if (row instanceof Folder) {
            viewer.setExpandedState(row, !viewer.getExpandedState(row));
        } else if (row != null) {
            model.editor().page().ifPresent(page -> page.reveal(model.selection()));
            model.showProperties();
        }
    }

    private void folderActions(IMenuManager menu) {
        if (viewer.getStructuredSelection().getFirstElement() instanceof Folder folder) {
            List<EObject> objects = content.objectsIn(folder);
            if (folder.owner() instanceof Structure && Types.canMake(folder.type())) {
                IAction add = AddMenu.action(model, folder.type());
                add.setText("&New " + Names.label(folder.type()));
                menu.insertBefore("add", add);
            }
            if (!objects.isEmpty()) {
                menu.appendToGroup(
                        OpenModel.PAGE_GROUP,
                        Actions.of("Se&lect All of These", null, () -> model.select(objects, null)));
            }
        }
    }

    private int applyFilter() {
        String text = filter.getText().strip().toLowerCase(Locale.ROOT);
        return content.filter(
                model.structure(),
                text.isEmpty()
                        ? null
                        : object -> TreeLabels.searchText(object)
                                .toLowerCase(Locale.ROOT)
                                .contains(text));
    }

    private void refilter() {
        if (root.isDisposed()) {
            return;
        }
        int matches = applyFilter();
        quietly(() -> {
            viewer.collapseAll();
            viewer.refresh();
            if (matches > 0) {
                viewer.expandToLevel(matches <= MOST_MATCHES_EXPANDED ? AbstractTreeViewer.ALL_LEVELS : 2);
            }
        });
        showSelection();
    }

    @Override
    public void modelChanged(ModelChange change) {
        if (change.structural() || !filter.getText().isBlank()) {
            applyFilter();
        }
        if (change.replaced()) {
            quietly(() -> viewer.setInput(model));
        } else {
            refresh();
        }
    }

    @Override
    public void problemsChanged() {
        refresh();
    }

    private void refresh() {
        stale = !visible;
        if (visible) {
            quietly(viewer::refresh);
        }
    }

    @Override
    public void selectionChanged(@Nullable Object source) {
        stale |= !visible;
        if (source != this && visible) {
            showSelection();
        }
    }

    private void showSelection() {
        List<EObject> selection = model.selection();
        List<EObject> rows = selection.size() <= MOST_REVEALED
                ? selection
                : selection.stream()
                        .filter(object -> viewer.testFindItem(object) != null)
                        .toList();
        quietly(() -> viewer.setSelection(new StructuredSelection(rows), true));
    }

    /** Changes the viewer, without passing the resulting change of its selection on to the model. */
    private void quietly(Runnable change) {
        following = true;
        try {
            change.run();
        } finally {
            following = false;
        }
    }
}
