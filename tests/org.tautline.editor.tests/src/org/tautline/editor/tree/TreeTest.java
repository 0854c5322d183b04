package org.tautline.editor.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.Test;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.widgets.Icons;
import org.tautline.model.TautlinePackage;

class TreeTest extends EditorFixture {

    private Tree tree;

    private void showOutline(String lines) throws Exception {
        open(lines);
        PageBookView outline = (PageBookView) page().showView(IPageLayout.ID_OUTLINE);
        settle();
        tree = find(outline.getCurrentPage().getControl(), Tree.class).get(0);
    }

    private static List<String> texts(TreeItem[] items) {
        return Stream.of(items)
                .map(item -> item.getText().strip().replaceAll(" +", " "))
                .toList();
    }

    private static int widgets(TreeItem[] items) {
        return items.length
                + Stream.of(items).mapToInt(item -> widgets(item.getItems())).sum();
    }

    @Test
    void objectsAreGroupedByKind() throws Exception {
        showOutline(HUNG_WEIGHT);
        assertEquals(
                List.of(
                        "Hung weight m, kN, plane",
                        "Materials 1",
                        "Sections 1",
                        "Nodes 3",
                        "Supports 2",
                        "Members 2",
                        "Load cases 1",
                        "Analyses"),
                texts(tree.getItems()));
    }

    @Test
    void theSelectionIsSharedBothWays() throws Exception {
        showOutline(HUNG_WEIGHT);
        select("right");
        assertEquals(List.of("right"), texts(tree.getSelection()));
        TreeItem left = tree.getSelection()[0].getParentItem().getItem(0);
        tree.setSelection(left);
        Event event = new Event();
        event.item = left;
        tree.notifyListeners(SWT.Selection, event);
        assertEquals(List.of(item("left")), model.selection());
        assertEquals(
                new StructuredSelection(item("left")),
                editor.getSite().getSelectionProvider().getSelection());
    }

    @Test
    void theFilterKeepsWhatMatchesAndWhatHoldsIt() throws Exception {
        showOutline(HUNG_WEIGHT);
        find(tree.getParent(), Text.class).get(0).setText("RIGH");
        await("the filter", () -> tree.getItemCount() == 2);
        assertEquals(List.of("right"), texts(tree.getItem(1).getItem(0).getItems()));
    }

    @Test
    void aProblemShowsOnItsObjectAndItsFolder() throws Exception {
        showOutline(HUNG_WEIGHT.replace("5e-4", "-5e-4"));
        select("rope");
        awaitValidation();
        Image marked = Icons.image(TautlinePackage.Literals.SECTION, IStatus.ERROR);
        assertSame(marked, tree.getSelection()[0].getImage());
        assertSame(marked, tree.getSelection()[0].getParentItem().getImage());
    }

    @Test
    void tenThousandMembersMakeOnlyAFewHundredWidgets() throws Exception {
        showOutline(HUNG_WEIGHT
                + IntStream.range(0, 10_000)
                        .mapToObj(i ->
                                "<member xsi:type=\"taut:Bar\" id=\"m" + i + "\" nodes=\"A C\" section=\"rope\"/>\n")
                        .collect(Collectors.joining()));
        select("m7777");
        assertEquals(List.of("m7777"), texts(tree.getSelection()));
        model.select(model.structure().getMembers(), null);
        assertTrue(widgets(tree.getItems()) < 400);
    }
}
