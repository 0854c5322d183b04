package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.tautline.model.Group;
import org.tautline.model.TautlinePackage.Literals;

class GroupsTest extends CommandTestBase {
    @Test
    void aGroupIsSavedAndFollowsItsMembers() {
        Group group = Groups.of("deck", items("beam stay T"));
        run(Edits.add(model, List.of(group)));
        assertHas("<group name='deck' members='beam stay' nodes='T'/>");
        assertValid();
        run(Shaping.split(item("beam"), List.of(0.5), OptionalDouble.empty()));
        run(Edits.changeType(List.of(item("stay")), Literals.PARABOLIC_CABLE));
        run(Groups.add(group, items("chain A")));
        run(Groups.remove(group, items("T beam")));
        run(Edits.delete(items("chain")));
        model = read(text());
        assertEquals(items("beam.2 stay A"), Groups.contents(model.getGroups().get(0)));
    }

    @Test
    void twoGroupsWithOneNameAreWarnedOf() {
        run(Edits.create(model, Literals.GROUP, items("beam")));
        run(Edits.add(model, List.of(Groups.of("group 1", items("stay")))));
        assertTrue(problems().stream().anyMatch(problem -> problem.message().contains("Two groups are called")));
    }
}
