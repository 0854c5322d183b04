package org.tautline.model.validation;

import org.tautline.model.Group;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Names;

/** Keeps groups apart, since they are chosen by name. */
final class GroupRules {
    private GroupRules() {}

    static void named(Group group, Report report) {
        String name = group.getName();
        if (name == null || !(group.eContainer() instanceof Structure structure)) {
            return;
        }
        if (structure.getGroups().stream()
                .takeWhile(other -> other != group)
                .anyMatch(other -> name.equals(other.getName()))) {
            report.warning(
                    group,
                    Literals.GROUP__NAME,
                    "Two groups are called " + Names.quote(name) + ". Give one of them another name.");
        }
    }
}
