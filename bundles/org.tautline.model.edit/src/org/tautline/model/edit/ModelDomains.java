package org.tautline.model.edit;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tautline.model.io.TautResourceFactory;

/** Makes editing domains for models. */
public final class ModelDomains {
    private ModelDomains() {}

    /** A domain with an empty history, whose resource set makes {@link TautResource}s whatever the file's extension. */
    public static AdapterFactoryEditingDomain create() {
        AdapterFactoryEditingDomain domain = new AdapterFactoryEditingDomain(new Providers(), new BasicCommandStack());
        domain.getResourceSet()
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("*", new TautResourceFactory());
        return domain;
    }

    @NonNullByDefault({})
    private static final class Providers extends ReflectiveItemProviderAdapterFactory {
        Providers() {
            reflectiveItemProviderAdapter = new ReflectiveItemProvider(this) {
                @Override
                public String getText(Object object) {
                    return Labels.text((EObject) object);
                }

                @Override
                public Object getImage(Object object) {
                    return Labels.icon(((EObject) object).eClass());
                }
            };
        }
    }
}
