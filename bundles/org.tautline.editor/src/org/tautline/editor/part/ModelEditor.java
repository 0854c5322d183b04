package org.tautline.editor.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.tautline.editor.EditorPage;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.editor.Problems;
import org.tautline.editor.actions.EditActions;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.editing.SelectionProvider;
import org.tautline.editor.problems.Markers;
import org.tautline.editor.properties.PropertiesPage;
import org.tautline.editor.tree.OutlinePage;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Banner;
import org.tautline.editor.widgets.Icons;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;

/** The editor of {@code .taut} files: the contributed pages on one {@link EditedModel}. */
public final class ModelEditor extends MultiPageEditorPart implements ModelStorage.Owner, IGotoMarker {

    private final EditedModel model = new EditedModel(this);
    private final EditActions actions = new EditActions(model);
    private List<PageSlot> slots = List.of();
    private @Nullable PageSlot front;
    private @Nullable ModelStorage storage;
    private @Nullable Banner banner;
    private @Nullable PropertiesPage properties;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        Path file = Editors.file(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a file on this computer."));
        setSite(site);
        setInput(input);
        setPartName(String.valueOf(file.getFileName()));
        storage = new ModelStorage(this, model, file);
        site.setSelectionProvider(new SelectionProvider(model));
    }

    @Override
    protected Composite createPageContainer(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        banner = new Banner(parent);
        Composite pages = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pages);
        return pages;
    }

    @Override
    protected void createPages() {
        getSite().getService(IContextService.class).activateContext("org.tautline.editor.context");
        storage().load();
    }

    @Override
    public void show(Structure structure) {
        boolean first = !model.isLoaded();
        model.load(structure);
        if (first) {
            removePages();
            slots = PageSlot.all(getContainer());
            for (PageSlot slot : slots) {
                int index = addPage(slot.control());
                setPageText(index, slot.name());
                slot.icon().ifPresent(icon -> setPageImage(index, Icons.image(icon)));
            }
            setActivePage(0);
        }
        stateChanged();
    }

    @Override
    public void show(UnreadableFileException failure) {
        removePages();
        setPageText(addPage(UnreadablePage.create(getContainer(), storage().file(), failure)), "Problem");
        setActivePage(0);
    }

    private void removePages() {
        while (getPageCount() > 0) {
            removePage(0);
        }
    }

    @Override
    protected void pageChange(int index) {
        model.commitTyping();
        if (index >= 0 && index < slots.size() && slots.get(index) != front) {
            page().ifPresent(page -> page.setVisible(false));
            PageSlot slot = slots.get(index);
            front = slot;
            slot.fill(model);
            page().ifPresent(page -> page.setVisible(true));
        }
        super.pageChange(index);
    }

    @Override
    public Optional<EditorPage> page() {
        PageSlot slot = front;
        return slot == null ? Optional.empty() : slot.page();
    }

    /** The ids of the pages, in their order. */
    public List<String> pageIds() {
        return slots.stream().map(PageSlot::id).toList();
    }

    /** An action for each page that brings it to the front. */
    public List<IAction> pageActions() {
        return slots.stream()
                .map(slot -> Actions.of(
                        slot.name(), slot.icon().isPresent() ? slot.icon().get() : null, () -> showPage(slot.id())))
                .toList();
    }

    @Override
    public void showPage(String id) {
        if (pageIds().contains(id)) {
            setActivePage(pageIds().indexOf(id));
        }
    }

    @Override
    public void reveal(List<EObject> objects) {
        if (!page().map(page -> page.reveal(objects)).orElse(false)) {
            showPage(Editors.TREE_PAGE);
            page().ifPresent(page -> page.reveal(objects));
        }
    }

    @Override
    public void showProperties(@Nullable EStructuralFeature feature) {
        try {
            IWorkbenchPage workbenchPage = getSite().getPage();
            workbenchPage.activate(this);
            workbenchPage.showView(IPageLayout.ID_PROP_SHEET);
            PropertiesPage sheet = properties;
            if (sheet != null) {
                sheet.focus(feature);
            }
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        storage().markers().problemOf(marker).ifPresent(problem -> {
            model.reveal(List.of(problem.object()));
            if (problem.feature() != null) {
                // The Problems view is still activating this editor.
                getSite().getShell().getDisplay().asyncExec(() -> {
                    if (!getContainer().isDisposed()) {
                        showProperties(problem.feature());
                    }
                });
            }
        });
    }

    @Override
    public void setFocus() {
        page().ifPresentOrElse(EditorPage::setFocus, super::setFocus);
    }

    /** The model, which is empty until {@link EditedModel#isLoaded()}. */
    public EditedModel model() {
        return model;
    }

    @Override
    public Path file() {
        return storage().file();
    }

    @Override
    public Runnable recoveryWork(Structure snapshot) {
        return storage().recoveryWork(snapshot);
    }

    @Override
    public void showProblems(Problems problems) {
        storage().markers().show(problems.all());
    }

    @Override
    public void revert() {
        storage().revert();
    }

    @Override
    public void fillContextMenu(IMenuManager menu) {
        actions.fillContextMenu(menu);
    }

    /** The Edit menu's actions. */
    public EditActions actions() {
        return actions;
    }

    /** The file's reader and writer. */
    public ModelStorage storage() {
        return Objects.requireNonNull(storage);
    }

    @Override
    public Banner banner() {
        return Objects.requireNonNull(banner);
    }

    @Override
    public void stateChanged() {
        firePropertyChange(PROP_DIRTY);
        actions.update();
    }

    @Override
    public void fileChanged(Path file) {
        setPartName(String.valueOf(file.getFileName()));
        setInputWithNotify(Editors.input(file));
    }

    @Override
    public boolean isDirty() {
        return storage != null && storage().isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // A cancelled monitor keeps the editor open when the save was part of closing it.
        if (!storage().save() && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return model.isLoaded();
    }

    @Override
    public void doSaveAs() {
        storage().saveElsewhere();
    }

    @Override
    @SuppressWarnings("null") // The platform does not annotate this method, whose contract allows null.
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == OpenModel.class) {
            return model.isLoaded() ? type.cast(model) : null;
        }
        if (type == Markers.class) {
            return type.cast(storage().markers());
        }
        if (type == EditActions.class) {
            return type.cast(actions);
        }
        if (type == IContentOutlinePage.class) {
            return type.cast(new OutlinePage(model));
        }
        if (type == IPropertySheetPage.class) {
            return type.cast(new PropertiesPage(model, created -> properties = created));
        }
        T ofPage = page().map(page -> page.getAdapter(type)).orElse(null);
        return ofPage != null ? ofPage : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        slots.forEach(slot -> slot.page().ifPresent(page -> SafeRunner.run(page::dispose)));
        model.dispose();
        if (storage != null) {
            storage().dispose();
        }
        super.dispose();
    }
}
