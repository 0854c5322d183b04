package org.tautline.model.validation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.Freedom;
import org.tautline.model.Jack;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Settlement;
import org.tautline.model.Stage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StartChain;

/** Follows the stages of one static analysis, and checks that each acts only on what is there. */
final class StageRules {
    private final ModelIndex index;
    private final Analysis analysis;
    private final Report report;
    private final Set<EObject> toCome = new HashSet<>();
    private final Set<EObject> broughtIn = new HashSet<>();
    private final Set<EObject> gone = new HashSet<>();

    StageRules(ModelIndex index, Analysis analysis, Report report) {
        this.index = index;
        this.analysis = analysis;
        this.report = report;
    }

    /** Checks an analysis with no stages of its own, which applies loads to its start state after it removes members. */
    void checkOnStart(List<? extends Apply> applies, @Nullable EReference removed) {
        goToStart();
        if (removed != null) {
            takeOut(analysis, removed, "removes");
        }
        applies.forEach(this::loads);
    }

    private void goToStart() {
        List<StartChain.Link> before = StartChain.before(analysis);
        // The first analysis of the chain decides what is absent at the outset.
        Analysis first = before.isEmpty() ? analysis : before.get(0).analysis();
        for (Stage stage : StartChain.stagesOf(first)) {
            toCome.addAll(stage.getActivate());
            toCome.addAll(stage.getAddSupports());
        }
        before.forEach(link -> link.stages().forEach(this::replay));
    }

    void check() {
        goToStart();
        for (Stage stage : StartChain.stagesOf(analysis)) {
            takeOut(stage, Literals.STAGE__REMOVE, "removes");
            takeOut(stage, Literals.STAGE__RELEASE_SUPPORTS, "releases");
            bringIn(stage, Literals.STAGE__ACTIVATE, "activates");
            bringIn(stage, Literals.STAGE__ADD_SUPPORTS, "adds");
            jacks(stage);
            if (!toCome.isEmpty() || !gone.isEmpty()) {
                stage.getApplies().forEach(this::loads);
            }
        }
    }

    /** Follows a stage on the way to the start state. Its own analysis reports what is wrong with it. */
    private void replay(Stage stage) {
        gone.addAll(stage.getRemove());
        gone.addAll(stage.getReleaseSupports());
        stage.getActivate().forEach(toCome::remove);
        stage.getAddSupports().forEach(toCome::remove);
    }

    private void takeOut(EObject stage, EReference list, String verb) {
        for (EObject item : new LinkedHashSet<>(Features.targets(stage, list))) {
            if (isAbsent(item)) {
                report.error(stage, list, Names.describe(stage) + " " + verb + " " + absence(item) + ".");
            } else {
                gone.add(item);
            }
        }
    }

    private void bringIn(Stage stage, EReference list, String verb) {
        for (EObject item : new LinkedHashSet<>(Features.targets(stage, list))) {
            if (toCome.remove(item)) {
                broughtIn.add(item);
            } else {
                report.error(
                        stage,
                        list,
                        Names.describe(stage) + " " + verb + " " + Names.mention(item) + whyNotAbsent(item));
            }
        }
    }

    private String whyNotAbsent(EObject item) {
        if (broughtIn.contains(item)) {
            return ", as an earlier stage does. It can come in only once.";
        }
        return gone.contains(item)
                ? " after it has gone. It can come in only once."
                : ", which is already in place in the start state. To have it absent there, bring it in at a later"
                        + " stage of the first analysis, and name an earlier one in startStage.";
    }

    private void jacks(Stage stage) {
        Set<Member> jacked = new HashSet<>();
        for (Jack jack : stage.getJacks()) {
            Member member = jack.getMember();
            if (member != null && isAbsent(member)) {
                report.error(jack, Literals.JACK__MEMBER, Names.describe(stage) + " jacks " + absence(member) + ".");
            } else if (member != null && !jacked.add(member)) {
                report.error(
                        jack,
                        Literals.JACK__MEMBER,
                        Names.describe(stage) + " jacks " + Names.mention(member) + " twice.");
            }
        }
    }

    private void loads(Apply apply) {
        LoadCase loadCase = apply.getLoadCase();
        if (loadCase == null || apply.getFactor() == 0) {
            return;
        }
        String start = Names.describe(apply.eContainer()) + " applies " + Names.mention(loadCase) + ", which ";
        Set<EObject> said = new HashSet<>();
        for (Load load : loadCase.getLoads()) {
            for (EObject target : load.eCrossReferences()) {
                if (toCome.contains(target) && said.add(target)) {
                    report.error(apply, Literals.APPLY__LOAD_CASE, start + "loads " + absence(target) + ".");
                } else if (gone.contains(target) && said.add(target)) {
                    report.warning(
                            apply,
                            Literals.APPLY__LOAD_CASE,
                            start + "loads " + absence(target) + ". That load does not act.");
                } else if (target instanceof Node node && isLeftWithout(load, node) && said.add(target)) {
                    report.error(
                            apply,
                            Literals.APPLY__LOAD_CASE,
                            start + "acts on " + Names.mention(node)
                                    + " while what carries the load there is not in place.");
                }
            }
        }
    }

    /** Whether the model has something at a node to take a load, but this stage does not. */
    private boolean isLeftWithout(Load load, Node node) {
        if (load instanceof Settlement) {
            return Freedom.VALUES.stream()
                    .filter(freedom -> ModelIndex.number(load, freedom.getLiteral()) != 0)
                    .anyMatch(freedom -> allAbsent(index.supportsAt(node).stream()
                            .filter(support -> Holds.of(support).isRigid(freedom))
                            .toList()));
        }
        return allAbsent(index.membersAt(node))
                && index.supportsAt(node).stream().allMatch(this::isAbsent);
    }

    private boolean allAbsent(List<? extends EObject> items) {
        return !items.isEmpty() && items.stream().allMatch(this::isAbsent);
    }

    private boolean isAbsent(EObject item) {
        return toCome.contains(item) || gone.contains(item);
    }

    private String absence(EObject item) {
        return Names.mention(item) + (toCome.contains(item) ? " before it is in place" : " after it has gone");
    }
}
