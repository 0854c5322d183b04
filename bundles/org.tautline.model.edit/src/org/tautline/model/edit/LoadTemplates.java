package org.tautline.model.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Analysis;
import org.tautline.model.Axle;
import org.tautline.model.CableLoss;
import org.tautline.model.Combinations;
import org.tautline.model.Effect;
import org.tautline.model.Ice;
import org.tautline.model.Influence;
import org.tautline.model.Member;
import org.tautline.model.MovingLoad;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Wind;
import org.tautline.model.loading.LaneRoute;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.StartChain;

/** Ordinary values for new wind, ice, combinations, cable losses and moving loads. */
final class LoadTemplates {
    private LoadTemplates() {}

    static void fill(Structure structure, EObject object, Collection<? extends EObject> selection) {
        List<Member> members = selection.stream()
                .filter(Member.class::isInstance)
                .map(Member.class::cast)
                .toList();
        if (object instanceof Wind) {
            Templates.setFromSi(structure, object, Literals.WIND__PRESSURE, 1000);
        } else if (object instanceof Ice) {
            Templates.setFromSi(structure, object, Literals.ICE__THICKNESS, 0.01);
        } else if (object instanceof Axle) {
            Templates.setFromSi(structure, object, Literals.AXLE__WEIGHT, 1e5);
        } else if (object instanceof Combinations combinations) {
            combinations.setStartFrom(foundShape(structure));
            combinations.getCombinations().add(TautlineFactory.eINSTANCE.createCombination());
        } else if (object instanceof CableLoss loss) {
            loss.setStartFrom(foundShape(structure));
            loss.getMembers().clear();
            loss.getMembers().addAll(members);
        } else if (object instanceof MovingLoad load) {
            load.setStartFrom(foundShape(structure));
            load.getLane().clear();
            load.getLane().addAll(LaneRoute.inOrder(members));
            load.getAxles().add((Axle) Templates.create(structure, Literals.AXLE, List.of()));
        } else if (object instanceof Influence influence) {
            influence.setMember(influence.getNode() == null ? influence.getMember() : null);
            Member member = influence.getMember();
            influence.setQuantity(
                    member == null ? Effect.UZ : MemberType.of(member).bending() ? Effect.MY : Effect.TENSION);
        }
    }

    /** The model's last analysis that finds the lengths of its members; null if it has none. */
    static @Nullable Analysis foundShape(Structure structure) {
        List<Analysis> found = structure.getAnalyses().stream()
                .filter(analysis -> StartChain.givesStart(analysis) && !(analysis instanceof StaticAnalysis))
                .toList();
        return found.isEmpty() ? null : found.get(found.size() - 1);
    }
}
