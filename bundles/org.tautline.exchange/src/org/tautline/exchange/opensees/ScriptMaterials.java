package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tautline.exchange.opensees.UniaxialLaw.Acts;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Reads a script's uniaxial materials. One that cannot be read matters only to the elements that use it. */
final class ScriptMaterials {
    /** Of parallel materials, one under this share of the stiffest only keeps the tangent regular. */
    private static final double NEGLIGIBLE = 1e-5;

    private final Map<Integer, UniaxialLaw> laws = new HashMap<>();
    private final Map<Integer, String> unread = new HashMap<>();

    void define(Arguments arguments) throws UnreadableFileException {
        String type = arguments.word();
        int tag = arguments.newTag(laws);
        try {
            laws.put(tag, law(type, arguments));
        } catch (UnsupportedCommandException unknown) {
            unread.put(tag, Objects.toString(unknown.getMessage()));
        }
        arguments.discard();
    }

    /** The law that the next tag names. */
    UniaxialLaw next(Arguments arguments) throws UnreadableFileException {
        return of(arguments.tag());
    }

    UniaxialLaw of(int tag) {
        UniaxialLaw law = laws.get(tag);
        if (law == null) {
            throw new UnsupportedCommandException(unread.getOrDefault(tag, "its material is not defined"));
        }
        return law;
    }

    private UniaxialLaw law(String type, Arguments arguments) throws UnreadableFileException {
        return switch (type.replaceFirst("Material$", "")) {
            case "Elastic" -> {
                double modulus = arguments.number();
                arguments.number(0);
                yield UniaxialLaw.elastic(modulus, arguments.number(modulus), type);
            }
            case "ENT" -> UniaxialLaw.elastic(0, arguments.number(), type);
            case "ElasticPP" -> perfectlyPlastic(arguments);
            case "ElasticPPGap" -> gap(arguments);
            case "Steel01", "Steel02" -> steel(type, arguments);
            case "Hardening" -> {
                double modulus = arguments.number();
                double yieldStress = arguments.number();
                double plastic = arguments.number() + arguments.number();
                yield new UniaxialLaw(modulus, Acts.BOTH_WAYS, 0, yieldStress, plastic / (modulus + plastic), "");
            }
            case "InitStrain" -> {
                UniaxialLaw base = next(arguments);
                yield base.strained(base.initialStrain() + arguments.number());
            }
            case "InitStress" -> {
                UniaxialLaw base = next(arguments);
                yield base.strained(arguments.number() / base.modulus());
            }
            case "TensionOnly" -> {
                UniaxialLaw base = next(arguments);
                yield new UniaxialLaw(
                        base.modulus(),
                        Acts.IN_TENSION,
                        base.initialStrain(),
                        base.yieldStress(),
                        base.hardening(),
                        base.simplified());
            }
            case "MinMax", "Fatigue" -> next(arguments).simplifiedFrom(type);
            case "Parallel" -> parallel(arguments);
            case "ElasticMultiLinear" -> multilinear(type, arguments);
            default -> {
                double modulus = firstSlope(type, arguments);
                yield UniaxialLaw.elastic(modulus, modulus, type).simplifiedFrom(type);
            }
        };
    }

    private static double firstSlope(String type, Arguments arguments) throws UnreadableFileException {
        double[] numbers = Arrays.copyOf(arguments.numbers(), 4);
        double slope = switch (type) {
            case "Concrete01", "Concrete02" -> 2 * numbers[0] / numbers[1];
            case "Concrete04" -> numbers[3];
            case "Concrete07", "ConcreteCM", "ReinforcingSteel", "SteelMPF" -> numbers[2];
            case "Steel4" -> numbers[1];
            case "Hysteretic" -> numbers[0] / numbers[1];
            case "MultiLinear" -> numbers[1] / numbers[0];
            case "ElasticBilin" -> numbers[0];
            default -> 0;
        };
        if (!(slope > 0 && Double.isFinite(slope))) {
            throw new UnsupportedCommandException("its material, of the type " + Names.quote(type) + ", is not known");
        }
        return slope;
    }

    /** The stress is E (strain - eps0), between E epsyN and E epsyP. */
    private static UniaxialLaw perfectlyPlastic(Arguments arguments) throws UnreadableFileException {
        double modulus = arguments.number();
        double inTension = Math.abs(arguments.number());
        double inCompression = Math.abs(arguments.number(inTension));
        Acts acts = UniaxialLaw.sideOf(inTension, inCompression);
        return new UniaxialLaw(
                modulus,
                acts,
                0 - arguments.number(0),
                Numbers.tidy(modulus * (acts == Acts.IN_COMPRESSION ? inCompression : inTension)),
                0,
                acts == Acts.BOTH_WAYS && inTension != inCompression ? "ElasticPP" : "");
    }

    /** The stress is E (strain - gap), on the side of the yield stress alone. */
    private static UniaxialLaw gap(Arguments arguments) throws UnreadableFileException {
        double modulus = arguments.number();
        double yieldStress = arguments.number();
        return new UniaxialLaw(
                modulus,
                yieldStress >= 0 ? Acts.IN_TENSION : Acts.IN_COMPRESSION,
                0 - arguments.number(),
                Math.abs(yieldStress),
                arguments.number(0),
                "");
    }

    private static UniaxialLaw steel(String type, Arguments arguments) throws UnreadableFileException {
        double yieldStress = arguments.number();
        double modulus = arguments.number();
        double hardening = arguments.number();
        // Steel02 has three numbers for its curve and four for isotropic hardening before its initial stress.
        double[] rest = arguments.numbers();
        return new UniaxialLaw(
                modulus,
                Acts.BOTH_WAYS,
                "Steel02".equals(type) && rest.length > 7 ? rest[7] / modulus : 0,
                yieldStress,
                hardening,
                "");
    }

    private UniaxialLaw parallel(Arguments arguments) throws UnreadableFileException {
        if (arguments.flag("-factors")) {
            throw new UnsupportedCommandException("its material is a Parallel with factors");
        }
        List<UniaxialLaw> parts = new ArrayList<>();
        while (arguments.numbersAhead() > 0) {
            parts.add(next(arguments));
        }
        double modulus = parts.stream().mapToDouble(UniaxialLaw::modulus).sum();
        parts.removeIf(part -> part.modulus() < NEGLIGIBLE * modulus && part.initialStrain() == 0);
        if (parts.size() == 1) {
            return parts.get(0);
        }
        if (parts.isEmpty() || parts.stream().anyMatch(part -> part.acts() != Acts.BOTH_WAYS)) {
            throw new UnsupportedCommandException("its material is a Parallel of materials that act on one side");
        }
        boolean linear = parts.stream()
                .allMatch(part -> part.yieldStress() == 0 && part.simplified().isEmpty());
        double stress = parts.stream()
                .mapToDouble(part -> part.modulus() * part.initialStrain())
                .sum();
        return new UniaxialLaw(modulus, Acts.BOTH_WAYS, stress / modulus, 0, 0, linear ? "" : "Parallel");
    }

    /** Takes the slopes on either side of the last point that has no tension. */
    private static UniaxialLaw multilinear(String type, Arguments arguments) throws UnreadableFileException {
        double[] strains = arguments.list("-strain");
        double[] stresses = arguments.list("-stress");
        int zero = IntStream.range(0, stresses.length)
                .filter(i -> stresses[i] == 0)
                .max()
                .orElse(-1);
        if (strains.length != stresses.length || zero < 1 || zero == strains.length - 1) {
            throw new UnsupportedCommandException("its material is an " + type + " with no inner point of zero stress");
        }
        UniaxialLaw law = UniaxialLaw.elastic(
                        stresses[zero + 1] / (strains[zero + 1] - strains[zero]),
                        stresses[zero - 1] / (strains[zero - 1] - strains[zero]),
                        type)
                .strained(-strains[zero]);
        return zero + 2 < strains.length || zero > 1 && stresses[0] != 0 ? law.simplifiedFrom(type) : law;
    }
}
