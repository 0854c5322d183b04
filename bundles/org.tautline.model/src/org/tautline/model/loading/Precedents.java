package org.tautline.model.loading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.Member;
import org.tautline.model.Stage;
import org.tautline.model.meta.StartChain;

/**
 * What has happened by the time that a stage, a combination or an analysis begins. It copes with a model that has errors.
 *
 * @param applies the load cases that have been applied, the earliest first
 * @param absent the members that are not in place
 */
public record Precedents(List<Apply> applies, Set<Member> absent) {
    public static Precedents before(EObject step) {
        EObject owner = step;
        while (owner != null && !(owner instanceof Analysis)) {
            owner = owner.eContainer();
        }
        List<Apply> applies = new ArrayList<>();
        Set<Member> absent = new HashSet<>();
        if (owner instanceof Analysis analysis) {
            List<StartChain.Link> links = StartChain.before(analysis);
            // The first analysis of the chain decides what is absent at the outset.
            StartChain.stagesOf(links.isEmpty() ? analysis : links.get(0).analysis())
                    .forEach(stage -> absent.addAll(stage.getActivate()));
            List<Stage> passed = new ArrayList<>();
            for (StartChain.Link link : links) {
                applies.addAll(appliesIn(link.analysis()));
                passed.addAll(link.stages());
            }
            if (step instanceof Stage) {
                StartChain.stagesOf(analysis).stream()
                        .takeWhile(stage -> stage != step)
                        .forEach(passed::add);
            }
            for (Stage stage : passed) {
                applies.addAll(appliesIn(stage));
                absent.addAll(stage.getRemove());
                stage.getActivate().forEach(absent::remove);
            }
        }
        return new Precedents(applies, absent);
    }

    /** The load cases that an object applies itself. */
    public static List<Apply> appliesIn(EObject step) {
        return step.eContents().stream()
                .filter(Apply.class::isInstance)
                .map(Apply.class::cast)
                .filter(apply -> apply.getLoadCase() != null)
                .toList();
    }
}
