package org.tautline.editor.part;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tautline.editor.EditorPage;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Widgets;

/** The place of one contributed page, which is filled when it is first shown. */
final class PageSlot {

    private final IConfigurationElement declaration;
    private final Composite holder;
    private @Nullable EditorPage page;
    private boolean tried;

    private PageSlot(IConfigurationElement declaration, Composite parent) {
        this.declaration = declaration;
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
    }

    /** A slot for each contributed page, in their order. */
    static List<PageSlot> all(Composite parent) {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.tautline.editor.pages"))
                .sorted(Comparator.comparingInt(element -> Integer.parseInt(element.getAttribute("order"))))
                .map(element -> new PageSlot(element, parent))
                .toList();
    }

    String id() {
        return declaration.getAttribute("id");
    }

    String name() {
        return declaration.getAttribute("name");
    }

    Optional<ImageDescriptor> icon() {
        String path = declaration.getAttribute("icon");
        return path == null
                ? Optional.empty()
                : ResourceLocator.imageDescriptorFromBundle(
                        declaration.getContributor().getName(), path);
    }

    Control control() {
        return holder;
    }

    /** The page, if it has been created. */
    Optional<EditorPage> page() {
        return Optional.ofNullable(page);
    }

    /** Creates the page, unless that has been done. A page that fails says so, and the others still work. */
    void fill(OpenModel model) {
        if (tried) {
            return;
        }
        tried = true;
        try {
            EditorPage created = (EditorPage) declaration.createExecutableExtension("class");
            created.createControl(holder, model);
            page = created;
        } catch (CoreException | RuntimeException | LinkageError e) {
            ILog.get().error("Cannot create the page " + id(), e);
            Widgets.clear(holder);
            Widgets.label(holder, "This page cannot be shown: " + e.getMessage());
        }
        holder.layout(true, true);
    }
}
