package org.tautline.model.edit;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;

/** Puts new objects into a model, with the ids and the other objects that they need. */
final class Adding {
    private final Structure structure;
    private final Changes changes;
    private final Ids ids;

    Adding(Structure structure, Changes changes) {
        this.structure = structure;
        this.changes = changes;
        ids = new Ids(structure);
    }

    static void requireHost(EObject near, EClass type) {
        if (Models.host(near, type).isEmpty() && !Literals.LOAD.isSuperTypeOf(type)) {
            throw new EditRefusedException(Names.describe(near) + " cannot hold " + Names.oneOf(type) + ".");
        }
    }

    Ids ids() {
        return ids;
    }

    /** Adds an object, unless an earlier one has brought it in. */
    void add(EObject near, EObject object) {
        if (EcoreUtil.getRootContainer(object) == structure) {
            return;
        }
        if (object instanceof Member member
                && member.getSection() == null
                && MemberType.of(member).needsSection()) {
            member.setSection(Templates.section(structure, member.eClass()));
        }
        EObject host = Models.host(near, object.eClass()).orElseGet(this::loadCase);
        ids.name(object);
        // What it refers to comes first, so that listeners never see a reference that leaves the model.
        Models.forEachReference(
                object,
                (holder, reference) -> Features.targets(holder, reference).forEach(target -> {
                    if (target.eContainer() == null && !target.eIsProxy() && target != object) {
                        add(structure, target);
                    }
                    ids.ensure(changes, target);
                }));
        changes.append(host, Models.slot(host, object.eClass()).orElseThrow(), object);
    }

    private LoadCase loadCase() {
        List<LoadCase> cases = structure.getLoadCases();
        if (cases.isEmpty()) {
            add(structure, TautlineFactory.eINSTANCE.createLoadCase());
        }
        return cases.get(cases.size() - 1);
    }
}
