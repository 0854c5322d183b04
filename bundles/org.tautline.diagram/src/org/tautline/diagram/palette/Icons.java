package org.tautline.diagram.palette;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The icons of tools and actions. */
public final class Icons {

    private Icons() {}

    /** One of this bundle's icons. */
    public static ImageDescriptor of(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }
}
