package org.tautline.editor.part;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.Editors;
import org.tautline.editor.table.TablePage;
import org.tautline.model.TautlinePackage;

/** A member type that exists only as an Ecore class gets all that the built-in ones have. */
class PlugInTypeTest extends EditorFixture {

    private static final String NAMESPACE = "urn:example:isolator";

    private EClass isolator;

    @BeforeEach
    void install() {
        EAttribute rate = EcoreFactory.eINSTANCE.createEAttribute();
        rate.setName("springRate");
        rate.setEType(EcorePackage.Literals.EDOUBLE);
        EcoreUtil.setAnnotation(rate, "urn:tautline:feature", "dimension", "force/length");
        isolator = EcoreFactory.eINSTANCE.createEClass();
        isolator.setName("Isolator");
        isolator.getESuperTypes().add(TautlinePackage.Literals.CUSTOM_MEMBER);
        isolator.getEStructuralFeatures().add(rate);
        EPackage plugIn = EcoreFactory.eINSTANCE.createEPackage();
        plugIn.setName("isolator");
        plugIn.setNsPrefix("isolator");
        plugIn.setNsURI(NAMESPACE);
        plugIn.getEClassifiers().add(isolator);
        EPackage.Registry.INSTANCE.put(NAMESPACE, plugIn);
    }

    @AfterEach
    void uninstall() {
        EPackage.Registry.INSTANCE.remove(NAMESPACE);
    }

    @Test
    void itIsAddedAndHasATreeItemAColumnAndProperties() throws Exception {
        open(HUNG_WEIGHT);
        editor.showPage(Editors.TREE_PAGE);
        select("A", "C");
        choose("Add", "Member", "Isolator");
        EObject added = model.selection().get(0);
        assertEquals(isolator, added.eClass());
        assertTrue(find(window(), Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getSelection()))
                .anyMatch(item -> item.getData() == added
                        && item.getParentItem().getText().startsWith("Isolators")));

        editor.showPage(TablePage.ID);
        assertTrue(find(window(), Table.class).stream()
                .flatMap(table -> Stream.of(table.getColumns()))
                .anyMatch(column -> column.getText().equals("Spring rate [kN/m]")));

        editor.showProperties(isolator.getEStructuralFeature("springRate"));
        settle();
        Control name = find(window(), Label.class).stream()
                .filter(label -> label.getText().equals("Spring rate"))
                .findFirst()
                .orElseThrow()
                .getParent();
        List<Control> row = List.of(name.getParent().getChildren());
        ((Text) row.get(row.indexOf(name) + 1)).setText("2,5");
        editor.doSave(new NullProgressMonitor());
        assertTrue(Files.readString(file()).contains("springRate=\"2.5\""));
    }
}
