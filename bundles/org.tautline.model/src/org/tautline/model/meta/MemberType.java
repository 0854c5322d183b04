package org.tautline.model.meta;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.TautlinePackage;

/**
 * What a class of member takes. A class declares it in an annotation with the source {@code urn:tautline:class}, and
 * inherits each key that it leaves out.
 *
 * @param needsSection key {@code section}: {@code required} or {@code optional}
 * @param bending whether it resists the rotation of its nodes
 * @param compression whether it can push
 * @param zeroLength whether its nodes may lie at the same place
 * @param loads the names of the load classes that it carries; {@code LineLoad.part} for a line load that is partial or
 *     varies, {@code LineLoad.span} for one on a single span
 * @param givens key {@code given}: what may fix its unstressed length
 */
public record MemberType(
        int minNodes,
        int maxNodes,
        boolean needsSection,
        boolean bending,
        boolean compression,
        boolean zeroLength,
        List<String> loads,
        List<Given> givens) {
    public static final String PARTIAL_LINE_LOAD = "LineLoad.part";
    public static final String SPAN_LINE_LOAD = "LineLoad.span";

    private static final Map<EClass, MemberType> KNOWN = new ConcurrentHashMap<>();

    public static MemberType of(Member member) {
        return of(member.eClass());
    }

    public static MemberType of(EClass type) {
        return KNOWN.computeIfAbsent(type, MemberType::read);
    }

    public boolean carries(EClass load) {
        // Any member can pass its share of an area load on to its nodes.
        return load == TautlinePackage.Literals.AREA_LOAD || loads.contains(load.getName());
    }

    private static MemberType read(EClass type) {
        String maxNodes = Types.trait(type, "maxNodes");
        List<String> givens = List.of(Types.trait(type, "given").split("\\s+"));
        return new MemberType(
                Integer.parseInt(Types.trait(type, "minNodes")),
                "*".equals(maxNodes) ? Integer.MAX_VALUE : Integer.parseInt(maxNodes),
                "required".equals(Types.trait(type, "section")),
                "true".equals(Types.trait(type, "bending")),
                !"false".equals(Types.trait(type, "compression")),
                "true".equals(Types.trait(type, "zeroLength")),
                List.of(Types.trait(type, "loads").split("\\s+")),
                Given.VALUES.stream()
                        .filter(given -> givens.contains(given.getLiteral()))
                        .toList());
    }
}
