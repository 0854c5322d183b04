package org.tautline.editor.actions;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.AxialMember;
import org.tautline.model.Node;
import org.tautline.model.Quantity;
import org.tautline.model.ShapeFinding;
import org.tautline.model.TautlinePackage;
import org.tautline.model.edit.Analyses;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.Shaping.Axis;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Units;
import org.tautline.model.units.ShownUnit;

/** Sets a shape finding up from the selection. */
final class ShapeShortcuts {

    private final OpenModel model;
    private final List<ShapeFinding> findings;

    ShapeShortcuts(OpenModel model) {
        this.model = model;
        findings = Commands.only(ShapeFinding.class, model.structure().getAnalyses());
    }

    /** With several shape findings, each gets a submenu. With none, the first shortcut makes one. */
    MenuManager menu() {
        MenuManager menu =
                new MenuManager("S&hape Finding", Icons.descriptor(TautlinePackage.Literals.SHAPE_FINDING), "shape");
        if (findings.size() <= 1) {
            fill(menu, findings.isEmpty() ? null : findings.get(0));
        } else {
            for (ShapeFinding finding : findings) {
                MenuManager one = new MenuManager(Actions.literal(Labels.text(finding)));
                fill(one, finding);
                menu.add(one);
            }
        }
        return menu;
    }

    private void fill(IMenuManager menu, @Nullable ShapeFinding finding) {
        List<Node> nodes = Commands.only(Node.class, model.selection());
        List<AxialMember> cables = Commands.only(AxialMember.class, model.selection());
        BiConsumer<String, Set<Axis>> keep = (text, axes) ->
                item(menu, text, nodes, () -> apply(() -> Analyses.keepWhereDrawn(finding, nodes, axes)));
        keep.accept("&Keep the Selected Nodes Where They Are Drawn", EnumSet.allOf(Axis.class));
        keep.accept("Keep Only Their &Heights", EnumSet.of(Axis.Z));
        keep.accept("Keep Only Their Places in &Plan", EnumSet.of(Axis.X, Axis.Y));
        menu.add(new Separator());
        item(
                menu,
                "&Adjust the Lengths of the Selected Members",
                cables,
                () -> apply(() -> Analyses.adjust(finding, cables)));
        item(
                menu,
                "Aim at a &Tension in Them...",
                cables,
                () -> aim(finding, cables, Quantity.TENSION, "Tension at the first node"));
        item(
                menu,
                "Aim at a Hori&zontal Tension...",
                cables,
                () -> aim(finding, cables, Quantity.HORIZONTAL_TENSION, "Horizontal tension"));
        item(menu, "Aim at a &Sag...", cables, () -> aim(finding, cables, Quantity.SAG, "Sag at mid-span"));
    }

    private static void item(IMenuManager menu, String text, List<?> subjects, Runnable code) {
        IAction action = Actions.of(text, null, code);
        action.setEnabled(!subjects.isEmpty());
        menu.add(action);
    }

    /** The selection stays for the next shortcut, so the status line says what happened. */
    private void apply(Supplier<Command> command) {
        for (ShapeFinding finding : Commands.only(ShapeFinding.class, Commands.run(model, command))) {
            Commands.tell(
                    model,
                    Names.describe(finding) + " adjusts "
                            + Widgets.count(finding.getAdjust().size(), "member") + " to meet "
                            + Widgets.count(finding.getTargets().size(), "target") + ".");
        }
    }

    private void aim(@Nullable ShapeFinding finding, List<AxialMember> members, Quantity quantity, String name) {
        ShownUnit unit = ShownUnit.asInFile(Units.of(model.structure()).label(Features.dimension(quantity)));
        InputDialog dialog = new InputDialog(
                model.editor().getSite().getShell(),
                "Target for " + Widgets.count(members.size(), "member"),
                name + ", in " + unit.label() + ":",
                "",
                text -> unit.fault(text).isEmpty() ? null : unit.fault(text));
        if (dialog.open() == Window.OK) {
            double value = unit.read(dialog.getValue());
            apply(() -> Analyses.target(finding, members, quantity, value));
        }
    }
}
