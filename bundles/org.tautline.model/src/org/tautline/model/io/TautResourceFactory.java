package org.tautline.model.io;

import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.Nullable;

/** Makes the resources of {@code .taut} files. */
public final class TautResourceFactory extends ResourceFactoryImpl {
    @Override
    public Resource createResource(@Nullable URI uri) {
        return new TautResource(Objects.requireNonNull(uri));
    }
}
