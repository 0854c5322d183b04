package org.tautline.editor.widgets;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tautline.model.edit.Labels;

/** The editor's images. They are few and small, so they live as long as the workbench. */
public final class Icons {

    private record Key(EClass type, int severity) {}

    private static final Map<String, ImageDescriptor> OWN = new HashMap<>();
    private static final Map<Key, ImageDescriptor> OF_TYPES = new HashMap<>();
    private static final Map<ImageDescriptor, Image> IMAGES = new HashMap<>();

    private Icons() {}

    /** One of this bundle's icons, by the stem of its file's name. */
    public static ImageDescriptor descriptor(String name) {
        return OWN.computeIfAbsent(
                name,
                unused -> ImageDescriptor.createFromURL(
                        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg")));
    }

    /** The icon of a class of the model. */
    public static ImageDescriptor descriptor(EClass type) {
        return descriptor(type, IStatus.OK);
    }

    /** The icon of a class of the model, with a badge for an {@link IStatus} severity. */
    public static Image image(EClass type, int severity) {
        return image(descriptor(type, severity));
    }

    /** An image that its user need not dispose of. */
    public static Image image(ImageDescriptor descriptor) {
        return IMAGES.computeIfAbsent(descriptor, JFaceResources.getResources()::createImageWithDefault);
    }

    /** One of the workbench's {@link ISharedImages}. */
    public static ImageDescriptor shared(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
    }

    /** The sign of an error or a warning. */
    public static Image severity(int severity) {
        return image(
                shared(severity == IStatus.ERROR ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
    }

    private static ImageDescriptor descriptor(EClass type, int severity) {
        return OF_TYPES.computeIfAbsent(new Key(type, severity), unused -> {
            ImageDescriptor plain = ImageDescriptor.createFromURL(Labels.icon(type));
            String badge =
                    severity == IStatus.ERROR ? ISharedImages.IMG_DEC_FIELD_ERROR : ISharedImages.IMG_DEC_FIELD_WARNING;
            return severity == IStatus.OK
                    ? plain
                    : new DecorationOverlayIcon(plain, shared(badge), IDecoration.BOTTOM_LEFT);
        });
    }
}
