package org.tautline.exchange.opensees;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;

/** Reads a script's sections and rules of integration. One that cannot be read matters only to the elements that use it. */
final class ScriptSections {
    /** The rules that have one section all along, named after the rule's own tag. */
    private static final Set<String> UNIFORM_RULES =
            Set.of("Lobatto", "Legendre", "NewtonCotes", "Radau", "Trapezoidal", "CompositeSimpson", "Simpson");

    /** A section is worked out when an element uses it, since its fibres follow its own command. */
    private final Map<Integer, Function<FileLocation, ElasticSection>> sections = new HashMap<>();

    private final Map<Integer, Function<FileLocation, ElasticSection>> rules = new HashMap<>();
    private final ScriptMaterials materials;
    private final Structure structure;
    private final Notes notes;
    private @Nullable FibreSection fibres;
    private int latest;

    ScriptSections(Structure structure, ScriptMaterials materials, Notes notes) {
        this.structure = structure;
        this.materials = materials;
        this.notes = notes;
    }

    void define(Arguments arguments) throws UnreadableFileException {
        String type = arguments.word();
        latest = arguments.newTag(sections);
        fibres = null;
        try {
            sections.put(
                    latest,
                    switch (type) {
                        case "Elastic" -> elastic(arguments);
                        case "Fiber", "fiberSec" -> fibre(arguments);
                        case "Aggregator" -> aggregate(arguments);
                        default ->
                            throw new UnsupportedCommandException(
                                    "its section, of the type " + Names.quote(type) + ", is not known");
                    });
        } catch (UnsupportedCommandException unknown) {
            spoil(unknown);
        }
        arguments.discard();
    }

    /** Adds a fibre, a patch or a layer to the latest section. */
    void addFibres(String command, Arguments arguments) throws UnreadableFileException {
        FibreSection open = fibres;
        try {
            if (open != null && "patch".equals(command)) {
                open.patch(arguments, materials);
            } else if (open != null && "layer".equals(command)) {
                open.layer(arguments, materials);
            } else if (open != null) {
                open.fibre(arguments, materials);
            }
        } catch (UnsupportedCommandException unknown) {
            spoil(unknown);
        }
        arguments.discard();
    }

    /** Reads {@code beamIntegration}. */
    void defineRule(Arguments arguments) throws UnreadableFileException {
        String type = arguments.word();
        rules.put(arguments.newTag(rules), rule(type, arguments));
    }

    /** The section that the next tag names. */
    ElasticSection next(Arguments arguments) throws UnreadableFileException {
        return arguments.of(sections, "section").apply(arguments.place());
    }

    /** The section of the rule that comes next: by its tag, in words, or as one Tcl list. */
    ElasticSection nextOfRule(Arguments arguments) throws UnreadableFileException {
        if (arguments.numbersAhead() > 0) {
            return arguments.of(rules, "beamIntegration").apply(arguments.place());
        }
        Arguments words = arguments.peek().contains(" ") ? arguments.inner() : arguments;
        return rule(words.word(), words).apply(arguments.place());
    }

    private Function<FileLocation, ElasticSection> rule(String type, Arguments arguments)
            throws UnreadableFileException {
        double[] numbers = arguments.numbers();
        boolean hinged = type.startsWith("Hinge") && numbers.length == 5;
        Function<FileLocation, ElasticSection> section = hinged || UNIFORM_RULES.contains(type) && numbers.length == 2
                ? sections.get((int) numbers[hinged ? 4 : 0])
                : null;
        return place -> {
            if (section == null) {
                throw new UnsupportedCommandException(
                        "its rule of integration, " + Names.quote(type) + ", has no one section that was read");
            }
            if (hinged) {
                notes.omit(
                        place, "A beam with plastic hinges gets its inner section all along. The hinges are left out.");
            }
            return section.apply(place);
        };
    }

    private void spoil(UnsupportedCommandException reason) {
        sections.put(latest, place -> {
            throw reason;
        });
    }

    private Function<FileLocation, ElasticSection> elastic(Arguments arguments) throws UnreadableFileException {
        double modulus = arguments.number();
        double area = arguments.number();
        double aboutZ = arguments.number();
        ElasticSection section;
        if (structure.isPlane()) {
            // A section may be written for three dimensions, and then has more numbers than G and a shear factor.
            boolean shears = arguments.numbersAhead() == 2;
            section = new ElasticSection(
                    modulus,
                    shears ? arguments.number() : 0,
                    area,
                    aboutZ,
                    0,
                    0,
                    0,
                    shears ? area * arguments.number() : 0);
        } else {
            double aboutY = arguments.number();
            section = new ElasticSection(
                    modulus,
                    arguments.number(),
                    area,
                    aboutY,
                    aboutZ,
                    arguments.number(),
                    area * arguments.number(0),
                    area * arguments.number(0));
        }
        return place -> section;
    }

    private Function<FileLocation, ElasticSection> fibre(Arguments arguments) throws UnreadableFileException {
        int torsion = (int) arguments.option("-torsion", -1);
        FibreSection section = new FibreSection(
                torsion < 0 ? arguments.option("-GJ", 0) : materials.of(torsion).modulus());
        fibres = section;
        return place -> section.elastic(structure.isPlane(), place, notes);
    }

    /** Each material gives the stiffness for one section force, on top of another section or by itself. */
    private Function<FileLocation, ElasticSection> aggregate(Arguments arguments) throws UnreadableFileException {
        int baseTag = (int) arguments.option("-section", -1);
        Function<FileLocation, ElasticSection> base = sections.get(baseTag);
        Map<String, UniaxialLaw> laws = new HashMap<>();
        while (!arguments.isEmpty()) {
            UniaxialLaw law = materials.next(arguments);
            laws.put(arguments.word(), law);
        }
        if (base == null || !Set.of("T", "Vy", "Vz").containsAll(laws.keySet())) {
            throw new UnsupportedCommandException(
                    "its section is an Aggregator of more than shear and torsion on another section");
        }
        ToDoubleFunction<String> stiffness = force -> laws.containsKey(force)
                ? Objects.requireNonNull(laws.get(force)).modulus()
                : 0;
        return place -> {
            laws.values().forEach(law -> law.noteLoss(place, notes));
            ElasticSection inner = base.apply(place);
            ElasticSection twisting =
                    inner.withTorsionalStiffness(inner.shearModulus() * inner.torsion() + stiffness.applyAsDouble("T"));
            double alongY = stiffness.applyAsDouble("Vy") / twisting.shearModulus();
            double alongZ = stiffness.applyAsDouble("Vz") / twisting.shearModulus();
            return new ElasticSection(
                    inner.modulus(),
                    twisting.shearModulus(),
                    inner.area(),
                    inner.inertiaY(),
                    inner.inertiaZ(),
                    twisting.torsion(),
                    inner.shearAreaY() + (structure.isPlane() ? 0 : alongY),
                    inner.shearAreaZ() + (structure.isPlane() ? alongY : alongZ));
        };
    }
}
