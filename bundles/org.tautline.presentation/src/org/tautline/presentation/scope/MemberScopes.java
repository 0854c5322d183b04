package org.tautline.presentation.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;

/** The scopes that a model offers. */
public final class MemberScopes {
    /** The sections with the most members are offered, and no more than this. */
    private static final int MOST_SECTIONS = 20;

    private MemberScopes() {}

    /** The default: all but links, bearings and their stand-ins, whose forces would set every scale. */
    public static MemberScope automatic(Results results) {
        List<MemberKind> kinds = MemberKind.of(results);
        boolean onlyLinks = kinds.stream().allMatch(kind -> kind == MemberKind.LINK);
        return new MemberScope(
                "Automatic", member -> onlyLinks || kinds.get(member) != MemberKind.LINK, node -> true, true);
    }

    /** The default, everything, the model's groups, the kinds of member, and the sections that several members have. */
    public static List<MemberScope> offered(Results results) {
        Drawing drawing = results.drawing();
        List<MemberScope> scopes = new ArrayList<>(List.of(automatic(results), MemberScope.ALL));
        results.model()
                .groups()
                .forEach(group ->
                        scopes.add(MemberScope.of("Group " + group.name(), drawing, group.members(), group.nodes())));
        scopes.addAll(byKind(results).values());
        IntStream.range(0, drawing.members().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        member -> drawing.members().get(member).section(), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(section ->
                        !section.getKey().isEmpty() && section.getValue().size() > 1)
                .sorted(Comparator.comparingInt(section -> -section.getValue().size()))
                .limit(MOST_SECTIONS)
                .forEach(section -> scopes.add(
                        MemberScope.of("Section " + section.getKey(), drawing, section.getValue(), List.of())));
        return scopes;
    }

    /** A scope for each kind of member that the model has. */
    public static Map<MemberKind, MemberScope> byKind(Results results) {
        List<MemberKind> kinds = MemberKind.of(results);
        Map<MemberKind, MemberScope> scopes = new LinkedHashMap<>();
        for (MemberKind kind : MemberKind.values()) {
            List<Integer> members = IntStream.range(0, kinds.size())
                    .filter(member -> kinds.get(member) == kind)
                    .boxed()
                    .toList();
            if (!members.isEmpty()) {
                scopes.put(kind, MemberScope.of(kind.label(), results.drawing(), members, List.of()));
            }
        }
        return scopes;
    }

    /** The selected members and nodes. */
    public static MemberScope selected(Drawing drawing, Collection<Subject> selection) {
        Function<Subject.Kind, List<Integer>> of = kind -> selection.stream()
                .filter(subject -> subject.kind() == kind)
                .map(Subject::index)
                .toList();
        return MemberScope.of("Selection", drawing, of.apply(Subject.Kind.MEMBER), of.apply(Subject.Kind.NODE));
    }
}
