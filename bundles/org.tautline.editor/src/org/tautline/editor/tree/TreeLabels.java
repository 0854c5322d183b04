package org.tautline.editor.tree;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.problems.ProblemIndex;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Item;
import org.tautline.model.Stage;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.Target;
import org.tautline.model.edit.Labels;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Units;

/** A row's icon with its problem badge, its name, its details in grey, and its problems as a tool tip. */
final class TreeLabels extends StyledCellLabelProvider {

    private final OpenModel model;
    private final TreeContent content;
    private final boolean narrow;

    /** Where room is short, only objects that have no name of their own show their details. */
    TreeLabels(OpenModel model, TreeContent content, boolean narrow) {
        this.narrow = narrow;
        this.model = model;
        this.content = content;
    }

    /** What the filter searches. */
    static String searchText(EObject object) {
        String note = object instanceof Item item ? Objects.toString(item.getNote(), "") : "";
        return Labels.text(object) + " " + detail(object) + " " + note;
    }

    @Override
    public void update(ViewerCell cell) {
        String name;
        String detail;
        if (cell.getElement() instanceof Folder folder) {
            List<EObject> objects = content.objectsIn(folder);
            boolean range = folder.range() != Folder.WHOLE && !objects.isEmpty();
            name = range ? rangeName(folder, objects) : Widgets.plural(Names.label(folder.type()));
            detail = objects.isEmpty() || range ? "" : String.valueOf(objects.size());
            int worst =
                    objects.stream().mapToInt(model.problems()::severity).max().orElse(IStatus.OK);
            cell.setImage(Icons.image(folder.type(), worst));
        } else {
            EObject object = (EObject) cell.getElement();
            name = Labels.text(object);
            detail = narrow && !name.equals(Labels.kind(object)) ? "" : detail(object);
            if (object instanceof Support support && support.getId() == null && support.getNode() != null) {
                name = Names.id(support.getNode());
                detail = detail.replaceFirst("^" + Pattern.quote(name) + "(, )?", "");
            }
            int worst = model.problems().severity(object);
            if (object instanceof Structure structure) {
                Units units = Units.of(structure);
                detail = units.length() + ", " + units.force() + (structure.isPlane() ? ", plane" : "");
                worst = model.problems().of(object).stream()
                        .mapToInt(ProblemIndex::severity)
                        .max()
                        .orElse(IStatus.OK);
            }
            cell.setImage(Icons.image(object.eClass(), worst));
        }
        StyledString text =
                new StyledString(name.replaceAll("\\s", " ")).append("  " + detail, StyledString.QUALIFIER_STYLER);
        cell.setText(text.getString());
        cell.setStyleRanges(text.getStyleRanges());
        super.update(cell);
    }

    private String rangeName(Folder folder, List<EObject> objects) {
        if (Types.needsId(folder.type())) {
            return Labels.text(objects.get(0)) + " to " + Labels.text(objects.get(objects.size() - 1));
        }
        return Widgets.plural(Names.label(folder.type())) + ", part " + (folder.range() + 1);
    }

    @Override
    public @Nullable String getToolTipText(Object row) {
        List<String> messages = row instanceof EObject object ? model.problems().messages(object) : List.of();
        return messages.isEmpty() ? null : String.join("\n", messages);
    }

    /** A target or a stage says little by itself, so its few children are shown with it. */
    private static String detail(EObject object) {
        Stream<EObject> children = object instanceof Target || object instanceof Stage
                ? object.eContents().stream().limit(4)
                : Stream.empty();
        return Stream.concat(children, Stream.of(object))
                .map(each -> Labels.detail(each, UnitPreference.get()))
                .filter(detail -> !detail.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
