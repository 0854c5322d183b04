package org.tautline.model.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Joint;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** Replaces members by ones of another type, in the same places and with the same references to them. */
final class Retyping implements Edit.Body {
    private final Structure structure;
    private final Set<EObject> members;
    private final EClass type;

    Retyping(List<? extends Member> members, EClass type) {
        structure = Models.structureOf(members);
        this.members =
                members.stream().filter(member -> member.eClass() != type).collect(Collectors.toSet());
        this.type = type;
        if (!Literals.MEMBER.isSuperTypeOf(type) || !Types.canMake(type)) {
            throw new EditRefusedException(Names.label(type) + " is not a type of member.");
        }
        Models.forEachReference(structure, (holder, reference) -> {
            if (!reference.getEReferenceType().isSuperTypeOf(type)
                    && Features.targets(holder, reference).stream().anyMatch(this.members::contains)) {
                throw new EditRefusedException(
                        Names.describe(holder) + " uses the member, and cannot use " + Names.oneOf(type) + ".");
            }
        });
    }

    @Override
    public Collection<? extends EObject> run(Changes changes) {
        Map<EObject, EObject> successors = new LinkedHashMap<>();
        for (int i = 0; i < structure.getMembers().size(); i++) {
            Member old = structure.getMembers().get(i);
            if (members.contains(old)) {
                EObject successor = EcoreUtil.create(type);
                for (EStructuralFeature feature : Features.properties(type)) {
                    boolean unused = feature == Literals.MEMBER__SECTION && successor instanceof Joint;
                    if (old.eClass().getFeatureID(feature) >= 0 && old.eIsSet(feature) && !unused) {
                        changes.set(successor, feature, old.eGet(feature));
                    }
                }
                successors.put(old, successor);
                changes.insert(structure, Literals.STRUCTURE__MEMBERS, ++i, successor);
            }
        }
        Models.forEachReference(
                structure,
                (holder, reference) -> changes.retarget(
                        holder, reference, target -> List.of(successors.getOrDefault(target, target))));
        changes.remove(structure, Literals.STRUCTURE__MEMBERS, members::contains);
        return successors.values();
    }
}
