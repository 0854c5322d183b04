package org.tautline.model.meta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Samples;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.validation.Problem;
import org.tautline.model.validation.Validator;

class MetamodelTest {
    @Test
    void everythingIsDocumentedAndEveryNumberHasADimension() {
        TautlinePackage.eINSTANCE.eAllContents().forEachRemaining(element -> {
            if (element instanceof ENamedElement named) {
                assertFalse(Features.documentation(named).isEmpty(), named.getName());
            }
            if (element instanceof EAttribute number && (Features.isReal(number) || Features.isWhole(number))) {
                assertTrue(
                        Features.dimension(number).isPresent()
                                || List.of("value", "until").contains(number.getName()),
                        number.getName());
            }
        });
    }

    @Test
    void unitsConvertByTheirDefinitions() {
        Units kipsAndInches = new Units(LengthUnit.INCH, ForceUnit.KIP);
        // NIST SP 811: 1 ksi is 6.894757 MPa.
        assertEquals(6.894757e6, kipsAndInches.convert(1, Dimension.STRESS, Units.SI), 0.5);
        assertEquals(70, Units.SI.convert(0.07, Dimension.LENGTH, new Units(LengthUnit.MILLIMETRE, ForceUnit.NEWTON)));
        assertEquals(
                "kip·in/rad",
                kipsAndInches.label(Features.dimension(Literals.SUPPORT__KRX).orElseThrow()));
        assertEquals(
                "1/K",
                kipsAndInches.label(
                        Features.dimension(Literals.MATERIAL__THERMAL_EXPANSION).orElseThrow()));
    }

    @Test
    void formattedNumberReadsBackExactly() {
        Random random = new Random(3);
        for (int i = 0; i < 20_000; i++) {
            double number = i % 2 == 0
                    ? Double.longBitsToDouble(random.nextLong())
                    : random.nextInt(9999) / Math.pow(10, random.nextInt(12));
            assertEquals(number, Numbers.parse(Numbers.format(number)).orElseThrow());
        }
    }

    @Test
    void plugInClassIsFoundReadCheckedAndSaved() throws IOException {
        EClass spring = EcoreFactory.eINSTANCE.createEClass();
        spring.setName("Spring");
        spring.getESuperTypes().add(Literals.CUSTOM_MEMBER);
        EcoreUtil.setAnnotation(spring, "urn:tautline:class", "section", "optional");
        EcoreUtil.setAnnotation(spring, "urn:tautline:class", "loads", "LengthChange");
        EAttribute stiffness = EcoreFactory.eINSTANCE.createEAttribute();
        stiffness.setName("stiffness");
        stiffness.setEType(EcorePackage.Literals.EDOUBLE);
        EcoreUtil.setAnnotation(stiffness, "urn:tautline:feature", "dimension", "force/length");
        EcoreUtil.setAnnotation(stiffness, "urn:tautline:feature", "range", "(0, inf)");
        spring.getEStructuralFeatures().add(stiffness);
        EPackage plugIn = EcoreFactory.eINSTANCE.createEPackage();
        plugIn.setNsURI("urn:test:spring");
        plugIn.setNsPrefix("sp");
        plugIn.getEClassifiers().add(spring);
        EPackage.Registry.INSTANCE.put(plugIn.getNsURI(), plugIn);
        try {
            assertTrue(Types.members().contains(spring));
            Structure model = Samples.read(Samples.text(
                    "<member xmlns:x='urn:test:spring' xsi:type='x:Spring' id='k' nodes='A C' stiffness='-2'/>"
                            + "<loadCase id='c'><load@Temperature members='k'/></loadCase>"));
            assertEquals("kN/m", Features.unitLabel(model.getMembers().get(2), stiffness));
            assertEquals(
                    List.of("number", "carried"),
                    Validator.declared().validate(model).stream()
                            .map(Problem::rule)
                            .toList());
            assertTrue(EcoreUtil.equals(model, Samples.read(Samples.saved(model))));
        } finally {
            EPackage.Registry.INSTANCE.remove(plugIn.getNsURI());
        }
    }
}
