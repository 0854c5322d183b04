package org.tautline.model.io;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Spelling;
import org.tautline.model.meta.StandIn;
import org.tautline.model.meta.Types;
import org.xml.sax.helpers.NamespaceSupport;

/** Makes the object for an element. Each method throws an IllegalArgumentException that tells the user why it cannot. */
final class ElementFactory {
    private static final Pattern VERSIONED = Pattern.compile("urn:tautline:model:(\\d+)");
    private static final int VERSION = 1;

    private record Resolved(EReference slot, String xsiType, String namespace, EClass type) {}

    private final NamespaceSupport namespaces;
    /** Elements of one type come in long runs. */
    private @Nullable Resolved last;

    ElementFactory(NamespaceSupport namespaces) {
        this.namespaces = namespaces;
    }

    Structure root(String namespace, String name) {
        requireKnownVersion(namespace);
        if (!TautlinePackage.eNS_URI.equals(namespace) || !"Structure".equals(name)) {
            throw new IllegalArgumentException("This is not a Tautline model: its root is " + Names.quote(name)
                    + (namespace.isEmpty() ? " with no namespace" : " in the namespace " + Names.quote(namespace))
                    + ", not <taut:Structure xmlns:taut=\"" + TautlinePackage.eNS_URI + "\">.");
        }
        return TautlineFactory.eINSTANCE.createStructure();
    }

    /** The feature of a parent that holds a child element. */
    EReference slot(EObject parent, String namespace, String name) {
        ElementNames names = ElementNames.of(parent.eClass());
        EReference slot = names.children().get(name);
        boolean ours = namespace.isEmpty()
                || namespace.equals(parent.eClass().getEPackage().getNsURI());
        if (slot == null || !ours) {
            String advice = names.attributes().containsKey(name)
                    ? " Write it as an attribute. A model cannot refer into another file."
                    : Spelling.hint(name, names.children().keySet());
            throw new IllegalArgumentException(Names.describe(parent) + " has no element " + Names.quote(name)
                    + (ours ? "." + advice : " of the namespace " + Names.quote(namespace) + "."));
        }
        if (!slot.isMany() && parent.eIsSet(slot)) {
            throw new IllegalArgumentException(Names.describe(parent) + " takes only one " + name + ".");
        }
        return slot;
    }

    EObject child(EReference slot, @Nullable String xsiType) {
        EClass wanted = slot.getEReferenceType();
        if (xsiType == null) {
            if (wanted.isAbstract()) {
                throw new IllegalArgumentException(
                        "This " + Features.xmlName(slot) + " has no xsi:type." + hint("", wanted));
            }
            return EcoreUtil.create(wanted);
        }
        String prefix = ForeignMarkup.prefixOf(xsiType.strip());
        Resolved known = last;
        if (known != null
                && known.slot == slot
                && known.xsiType.equals(xsiType)
                && known.namespace.equals(namespaceOf(prefix, xsiType))) {
            return EcoreUtil.create(known.type);
        }
        String name = xsiType.strip().substring(xsiType.strip().indexOf(':') + 1);
        String namespace = namespaceOf(prefix, xsiType);
        Optional<EPackage> ePackage = Types.installed(namespace);
        EClassifier found = ePackage.isPresent() ? ePackage.get().getEClassifier(name) : null;
        if (found instanceof EClass type && Types.canMake(type) && wanted.isSuperTypeOf(type)) {
            last = new Resolved(slot, xsiType, namespace, type);
            return EcoreUtil.create(type);
        }
        requireKnownVersion(namespace);
        if (found == null && !TautlinePackage.eNS_URI.equals(namespace)) {
            boolean taken = prefix.isEmpty() || TautWriter.STANDARD_PREFIXES.containsKey(prefix);
            Optional<StandIn> standIn = StandIn.create(wanted, namespace, taken ? "plugin" : prefix, name);
            if (standIn.isPresent()) {
                return standIn.get().object();
            }
        }
        if (ePackage.isEmpty()) {
            throw new IllegalArgumentException("The " + Features.xmlName(slot) + " of the type " + Names.quote(xsiType)
                    + " needs the plug-in for " + Names.quote(namespace) + ", which is not installed.");
        }
        throw new IllegalArgumentException(
                Names.quote(xsiType) + " is not a type of " + Features.xmlName(slot) + "." + hint(xsiType, wanted));
    }

    private String namespaceOf(String prefix, String xsiType) {
        String namespace = namespaces.getURI(prefix);
        if (namespace != null && !namespace.isEmpty()) {
            return namespace;
        }
        if (prefix.isEmpty()) {
            return TautlinePackage.eNS_URI;
        }
        throw new IllegalArgumentException(
                "The prefix of the type " + Names.quote(xsiType) + " is not declared with xmlns.");
    }

    private static String hint(String xsiType, EClass wanted) {
        return Spelling.hint(
                xsiType,
                Types.concrete(wanted).stream()
                        .map(type -> type.getEPackage().getNsPrefix() + ":" + type.getName())
                        .toList());
    }

    private static void requireKnownVersion(String namespace) {
        Matcher versioned = VERSIONED.matcher(namespace);
        if (versioned.matches() && Double.parseDouble(versioned.group(1)) > VERSION) {
            throw new IllegalArgumentException("The file has format version " + versioned.group(1)
                    + ", and this Tautline reads version " + VERSION + ". Open it with a newer Tautline.");
        }
    }
}
