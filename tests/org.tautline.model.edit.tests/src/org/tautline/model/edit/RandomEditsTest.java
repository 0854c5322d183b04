package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Member;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Units;

class RandomEditsTest extends CommandTestBase {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void anySequenceLeavesNoDanglingReferenceAndUndoesToTheSameBytes(int seed) {
        Random random = new Random(seed);
        Deque<Command> done = new ArrayDeque<>();
        String start = text();
        for (int step = 0; step < 120; step++) {
            try {
                Command command = edit(random);
                command.execute();
                done.push(command);
                assertEquals(
                        List.of(),
                        problems().stream()
                                .filter(problem ->
                                        List.of("id", "reference", "unchecked").contains(problem.rule()))
                                .toList(),
                        command.getLabel());
            } catch (EditRefusedException refused) {
                assertFalse(refused.getMessage().isEmpty());
            }
        }
        String end = text();
        assertTrue(done.size() > 60);
        assertTrue(EcoreUtil.equals(model, read(end)));
        done.forEach(Command::undo);
        assertEquals(start, text());
        done.descendingIterator().forEachRemaining(Command::redo);
        assertEquals(end, text());
    }

    private Command edit(Random random) {
        List<EObject> all = Models.tree(model);
        EObject one = pick(all, random);
        List<EObject> some = List.of(one, pick(all, random), pick(all, random)).stream()
                .distinct()
                .toList();
        Member member = model.getMembers().isEmpty() ? null : pick(model.getMembers(), random);
        return switch (random.nextInt(member == null ? 9 : 11)) {
            case 0 -> Edits.delete(List.of(one));
            case 1 ->
                Edits.create(one, pick(Edits.childTypes(Edits.childTypes(one).isEmpty() ? model : one), random), some);
            case 2 ->
                Edits.changeUnits(model, new Units(pick(LengthUnit.VALUES, random), pick(ForceUnit.VALUES, random)));
            case 3 -> Clip.copy(some).paste(pick(all, random), random.nextInt(5), 0, 1);
            case 4 -> Shaping.mirror(some, Shaping.Axis.X, random.nextInt(3));
            case 5 -> Shaping.repeat(List.of(one), 10, 0, 0, all.size() < 200 ? 2 : 0);
            case 6 -> Edits.move(one, random.nextInt(3));
            case 7, 8 -> {
                Property property = pick(Property.of(one.eClass()), random);
                List<String> choices = property.choices(one);
                yield property.set(
                        List.of(one),
                        choices.isEmpty() ? pick(List.of("", "0", "2", "0,5", "x1"), random) : pick(choices, random));
            }
            case 9 -> Shaping.split(member, Shaping.equalParts(3), OptionalDouble.of(9));
            default -> Edits.changeType(List.of(member), pick(Types.members(), random));
        };
    }

    private static <T> T pick(List<T> list, Random random) {
        return list.get(random.nextInt(list.size()));
    }
}
