package org.tautline.editor.actions;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Combinations;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.FactorMatrix;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.UsualCombinations;
import org.tautline.model.meta.Names;

/** Edits load combinations as a matrix of factors, and makes the usual sets of the codes. */
final class CombinationsDialog extends Dialog {
    private static final int DIRECTIONS = 12;
    private static final String INTRODUCTION =
            "Each row is solved in full. Click a cell to change it. The factors are totals, with what the start state carries.";

    private final OpenModel model;
    private final Combinations analysis;
    private final FactorMatrix matrix;
    private Consumer<String> say = text -> {};
    private Runnable finishTyping = () -> {};

    CombinationsDialog(OpenModel model, Combinations analysis) {
        super(model.editor().getSite().getShell());
        this.model = model;
        this.analysis = analysis;
        matrix = new FactorMatrix(model.structure(), analysis);
    }

    /** Opens it for each of the model's analyses of combinations, or for a new one. */
    static MenuManager menu(OpenModel model) {
        MenuManager menu =
                new MenuManager("Load &Combinations", Icons.descriptor(Literals.COMBINATIONS), "combinations");
        for (Combinations analysis :
                Commands.only(Combinations.class, model.structure().getAnalyses())) {
            menu.add(Actions.of(
                    "Edit " + Actions.literal(Labels.text(analysis)) + "...",
                    null,
                    () -> new CombinationsDialog(model, analysis).open()));
        }
        menu.add(Actions.of(
                "&New...",
                null,
                () -> new CombinationsDialog(model, FactorMatrix.newAnalysis(model.structure())).open()));
        return menu;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Load Combinations");
        Composite area = (Composite) super.createDialogArea(parent);
        String start = analysis.getStartFrom() == null
                ? "the equilibrium under self-weight"
                : Names.mention(analysis.getStartFrom());
        Widgets.label(area, INTRODUCTION + "\nThey start from " + start + ".");
        FactorGrid grid = new FactorGrid(area, matrix, text -> say.accept(text));
        finishTyping = grid::finishTyping;
        GridDataFactory.fillDefaults().grab(true, true).hint(760, 260).applyTo(grid.control());
        Composite buttons = row(area);
        Widgets.button(buttons, "&Add Row", grid::addRow);
        Widgets.button(buttons, "&Remove Selected Rows", grid::removeSelected);
        usualSets(area, grid);
        Label message = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .hint(760, convertHeightInCharsToPixels(2))
                .applyTo(message);
        say = text -> message.setText(Actions.literal(text));
        return area;
    }

    private static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(8).center(true).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(740, SWT.DEFAULT).applyTo(row);
        return row;
    }

    private void usualSets(Composite area, FactorGrid grid) {
        Group group = new Group(area, SWT.NONE);
        group.setText("Usual sets, from the kind of each load case");
        GridLayoutFactory.swtDefaults().applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        Composite kinds = row(group);
        matrix.kinds.forEach((loadCase, kind) -> {
            Composite pair = new Composite(kinds, SWT.NONE);
            RowLayoutFactory.fillDefaults().center(true).wrap(false).applyTo(pair);
            Widgets.label(pair, Labels.text(loadCase) + ":");
            Combo choice = Widgets.choice(
                    pair, LoadKind.VALUES.stream().map(LoadKind::getLiteral).toList());
            choice.select(LoadKind.VALUES.indexOf(kind));
            choice.addListener(
                    SWT.Selection,
                    event -> matrix.kinds.put(loadCase, LoadKind.VALUES.get(choice.getSelectionIndex())));
        });
        Composite line = row(group);
        Combo sets = Widgets.choice(
                line,
                Stream.of(UsualCombinations.values())
                        .map(UsualCombinations::label)
                        .toList());
        sets.select(0);
        Widgets.label(line, "Wind directions:");
        Spinner directions = new Spinner(line, SWT.BORDER);
        int most = model.structure().isPlane() ? 2 : 360;
        directions.setValues(Math.min(DIRECTIONS, most), 1, most, 0, 1, 4);
        Widgets.button(line, "Add This &Set", () -> {
            grid.finishTyping();
            say.accept(addSet(UsualCombinations.values()[sets.getSelectionIndex()], directions.getSelection()));
            grid.refresh();
        });
    }

    private String addSet(UsualCombinations set, int directions) {
        try {
            String added = "Added " + Widgets.count(matrix.add(set, directions), "combination")
                    + ", with the code's recommended factors. Check them against the rules that apply to you.";
            List<LoadCase> left = matrix.withoutKind();
            return left.isEmpty()
                    ? added
                    : added
                            + left.stream()
                                    .map(Labels::text)
                                    .collect(Collectors.joining(", ", " Not combined, for want of a kind: ", "."));
        } catch (EditRefusedException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    @Override
    protected void okPressed() {
        finishTyping.run();
        Commands.attempt(model, matrix::command).ifPresentOrElse(say, () -> {
            super.okPressed();
            model.select(List.of(analysis), null);
        });
    }
}
