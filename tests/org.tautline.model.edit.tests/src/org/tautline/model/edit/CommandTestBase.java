package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Load;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.Values;
import org.tautline.model.validation.Problem;
import org.tautline.model.validation.Validator;

/** A small stayed deck, and a way to run a command that also proves its undo and redo. */
abstract class CommandTestBase {
    static final String MODEL = """
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                lengthUnit="m" forceUnit="kN" plane="true">
              <material id="steel" elasticModulus="2.0E8" thermalExpansion="1.2e-5"/>
              <section id="deck" material="steel" area="0.05" inertiaY="0.01" weight="8"/>
              <section id="rope" material="steel" area="0.001" weight="0.08"/>
              <!-- Pinned -->
              <node id="A" x="-10" z="0"/>
              <support node="A" fixed="ux uz" kry="7"/>
              <node id="B"/>
              <node id="T" x="-10" z="10"/>
              <support node="T" fixed="ux uz"/>
              <member xsi:type="taut:Beam" id="beam" nodes="A B" section="deck" releaseStart="ry" releaseEnd="rz"/>
              <member xsi:type="taut:CatenaryCable" id="stay" nodes="T B" section="rope" given="tension" value="50"/>
              <member xsi:type="taut:DiscreteCable" id="chain" nodes="T B" section="rope" given="unstressedLength" value="15">
                <part upTo="0.25" section="deck"/>
              </member>
              <loadCase id="live">
                <load xsi:type="taut:NodeLoad" node="B" fx="1" fz="-10" my="3"/>
                <load xsi:type="taut:LineLoad" members="beam" qz="-2" from="0.2" endFactor="3"/>
                <load xsi:type="taut:PointLoad" member="beam" at="0.75" fx="4" fz="-5"/>
                <load xsi:type="taut:Temperature" members="stay chain" change="20"/>
                <load xsi:type="taut:LengthChange" members="chain" change="-0.1"/>
              </loadCase>
              <analysis xsi:type="taut:ShapeFinding" id="shape" adjust="stay">
                <target value="2"><term quantity="z" node="B"/><term quantity="ry" node="B" factor="5"/></target>
                <target value="60"><term quantity="tension" member="stay" end="end"/></target>
              </analysis>
              <analysis xsi:type="taut:StaticAnalysis" id="run" lengthsFrom="shape">
                <stage name="one"><apply loadCase="live"/></stage>
                <stage name="two" remove="chain"/>
              </analysis>
            </taut:Structure>
            """;

    Structure model = read(MODEL);

    static Structure read(String text) {
        try {
            return TautFile.read(text.getBytes(StandardCharsets.UTF_8), "m.taut");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Executes, undoes and redoes, and returns the affected objects. */
    List<Object> run(Command command) {
        String before = text();
        assertTrue(command.canExecute());
        command.execute();
        String after = text();
        assertNotEquals(before, after);
        command.undo();
        assertEquals(before, text());
        command.redo();
        assertEquals(after, text());
        return List.copyOf(command.getAffectedObjects());
    }

    String text() {
        return new String(TautFile.toBytes(model), StandardCharsets.UTF_8);
    }

    @SuppressWarnings("unchecked")
    <T extends EObject> T item(String id) {
        return (T) new Ids(model).find(id).orElseThrow();
    }

    List<EObject> items(String ids) {
        return Values.words(ids).stream().<EObject>map(this::item).toList();
    }

    List<Load> loads() {
        return model.getLoadCases().get(0).getLoads();
    }

    List<Problem> problems() {
        return Validator.declared().validate(model);
    }

    void assertValid() {
        assertEquals(List.of(), problems().stream().filter(Problem::isError).toList());
    }

    void assertHas(String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text().contains(fragment.replace('\'', '"')), fragment + " in\n" + text());
        }
    }
}
