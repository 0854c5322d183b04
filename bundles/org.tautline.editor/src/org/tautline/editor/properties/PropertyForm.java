package org.tautline.editor.properties;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.Commands;
import org.tautline.editor.ModelChange;
import org.tautline.editor.ModelListener;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.actions.AddMenu;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.problems.ProblemIndex;
import org.tautline.editor.widgets.Choices;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Group;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage;
import org.tautline.model.UnknownMember;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Groups;
import org.tautline.model.edit.Property;
import org.tautline.model.edit.QuickFixes;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;
import org.tautline.model.validation.Problem;

/** The properties that the selected objects share, their problems, and help on the field that has the focus. */
final class PropertyForm implements FieldOwner, ModelListener {

    private static final int MOST_PROBLEMS = 3;
    private static final int MOST_FIXES = 3;

    private final EditedModel model;
    private final Composite root;
    private final CLabel title;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Composite rows;
    private final Composite notes;
    private final CLabel refusal;
    private final Text help;
    private final List<Field> fields = new ArrayList<>();
    private List<EObject> objects = List.of();
    private List<Problem> problems = List.of();
    private List<?> shape = List.of();
    private List<?> noted = List.of();
    private @Nullable Combo type;

    PropertyForm(Composite parent, EditedModel model) {
        this.model = model;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        GridDataFactory across =
                GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT);
        title = new CLabel(root, SWT.NONE);
        title.setMargins(8, 8, 8, 6);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        across.applyTo(title);
        scroller = new ScrolledComposite(root, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 2).spacing(0, 8).applyTo(body);
        rows = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 3).applyTo(rows);
        across.applyTo(rows);
        notes = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 4).applyTo(notes);
        across.applyTo(notes);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> fit());
        across.applyTo(new Label(root, SWT.SEPARATOR | SWT.HORIZONTAL));
        refusal = new CLabel(root, SWT.NONE);
        refusal.setMargins(8, 4, 8, 0);
        refusal.setImage(Icons.severity(IStatus.ERROR));
        refusal.setText("Not changed");
        across.applyTo(refusal);
        help = new Text(root, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        across.copy().indent(8, 4).hint(50, 3 * help.getLineHeight()).applyTo(help);
        model.listen(root, this);
        UnitPreference.follow(root, this::refresh);
        selectionChanged(null);
    }

    Control control() {
        return root;
    }

    @Override
    public EditedModel model() {
        return model;
    }

    @Override
    public List<EObject> objects() {
        return objects;
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public boolean edit(Supplier<Command> command) {
        Optional<String> reason = Commands.attempt(model, command);
        if (reason.isPresent()) {
            say(reason.get(), true);
            model.refuse(reason.get());
        } else if (refusal.getVisible()) {
            say("", false);
        }
        return reason.isEmpty();
    }

    @Override
    public void explain(Property property) {
        // Keep an error that appeared as the focus left a field: the user has not read it yet.
        if (!refusal.getVisible()) {
            say(property.label() + ": " + property.help(), false);
        }
    }

    private void say(String text, boolean refused) {
        help.setText(text);
        if (refusal.getVisible() != refused) {
            Widgets.show(refusal, refused);
            root.layout();
        }
    }

    /** Takes the keyboard focus without giving it to a field, so that a click on one decides where typing goes. */
    void activate() {
        Control focused = root.getDisplay().getFocusControl();
        while (focused != null && focused != root) {
            focused = focused.getParent();
        }
        if (focused == null) {
            root.forceFocus();
        }
    }

    /** With no feature, it goes to the first field after the id, since renaming has a key of its own. */
    @Override
    public void focus(@Nullable EStructuralFeature feature) {
        fields.stream()
                .filter(field -> feature == null
                        ? field.property.feature() != TautlinePackage.Literals.IDENTIFIED__ID
                        : field.property.feature() == feature)
                .findFirst()
                .ifPresentOrElse(
                        field -> {
                            field.input().setFocus();
                            if (field.input() instanceof Text text) {
                                text.selectAll();
                            }
                        },
                        root::forceFocus);
    }

    @Override
    public void selectionChanged(@Nullable Object source) {
        refresh();
        say(
                model.isLoaded() && objects.size() == 1
                        ? Features.documentation(objects.get(0).eClass())
                        : "",
                false);
    }

    @Override
    public void modelChanged(ModelChange change) {
        refresh();
    }

    @Override
    public void problemsChanged() {
        refresh();
    }

    private void refresh() {
        if (!model.isLoaded()) {
            return;
        }
        objects = model.selection().isEmpty() ? List.of(model.structure()) : model.selection();
        problems = objects.stream()
                .flatMap(object -> model.problems().of(object).stream())
                .toList();
        List<EClass> types = objects.stream().map(EObject::eClass).distinct().toList();
        EObject first = objects.get(0);
        title.setImage(Icons.image(types.size() == 1 ? types.get(0) : TautlinePackage.Literals.ITEM, IStatus.OK));
        title.setText(heading(types).replace("&", "&&"));

        boolean members =
                objects.stream().allMatch(object -> object instanceof Member && !(object instanceof UnknownMember));
        List<Property> properties = Property.common(objects).stream()
                .map(property -> property.in(UnitPreference.get()))
                .toList();
        List<?> wanted = List.of(members, properties);
        if (!wanted.equals(shape)) {
            shape = wanted;
            rebuild(members, properties);
        }
        Combo typeList = type;
        if (typeList != null) {
            List<String> names = Types.members().stream().map(Names::label).toList();
            Widgets.showChoice(typeList, names, types.size() == 1 ? Names.label(first.eClass()) : Field.MIXED);
        }
        fields.forEach(Field::refresh);
        showNotes(objects.size() == 1 && !(first instanceof Structure) ? Edits.childTypes(first) : List.of());
        root.layout(true, true);
        fit();
    }

    private String heading(List<EClass> types) {
        if (objects.size() == 1) {
            return objects.get(0) instanceof Structure ? "Model" : Names.describe(objects.get(0));
        }
        String kind = types.size() == 1
                ? Names.oneOf(types.get(0)).replaceFirst("an? ", "")
                : objects.stream().allMatch(Member.class::isInstance) ? "member" : "item";
        return Widgets.count(objects.size(), kind);
    }

    private void rebuild(boolean members, List<Property> properties) {
        fields.clear();
        type = null;
        Widgets.clear(rows);
        if (members) {
            new Label(rows, SWT.NONE).setText("Type");
            Combo list = Widgets.choice(rows, List.of());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .span(2, 1)
                    .hint(50, SWT.DEFAULT)
                    .applyTo(list);
            list.addListener(SWT.Selection, event -> {
                String name = list.getText();
                // The change disposes of this list, which is still handling the event.
                list.getDisplay().asyncExec(() -> changeType(name));
            });
            type = list;
        }
        properties.forEach(property -> fields.add(createField(rows, property)));
    }

    private void changeType(String name) {
        List<Member> members = Commands.only(Member.class, objects);
        for (EClass chosen : Types.members()) {
            if (Names.label(chosen).equals(name) && members.stream().anyMatch(member -> member.eClass() != chosen)) {
                Commands.changeType(model, members, chosen);
                refresh();
            }
        }
    }

    /** Below the fields: the first problems with their fixes, and a link for each kind of child. */
    private void showNotes(List<EClass> childTypes) {
        List<Problem> shown = problems.subList(0, Math.min(MOST_PROBLEMS, problems.size()));
        List<?> wanted = List.of(shown, childTypes, parts().keySet().stream().toList());
        if (wanted.equals(noted)) {
            return;
        }
        noted = wanted;
        Widgets.clear(notes);
        for (Problem problem : shown) {
            note(Icons.severity(ProblemIndex.severity(problem)), () -> Widgets.label(notes, problem.message()));
            QuickFixes.of(problem).stream()
                    .limit(MOST_FIXES)
                    .forEach(fix -> link(Icons.descriptor("fix"), fix.label(), () -> edit(fix.command())));
        }
        parts().keySet()
                .forEach(words -> link(
                        Icons.descriptor("properties"),
                        words,
                        () -> model.select(parts().getOrDefault(words, List.of()), null)));
        for (EClass child : childTypes) {
            link(Icons.descriptor(child), "Add " + Names.oneOf(child), () -> AddMenu.add(model, child));
        }
    }

    /** What the selection can be narrowed to, by the words that offer it: each kind in a mixed one, or a group's contents. */
    private Map<String, List<EObject>> parts() {
        Map<String, List<EObject>> parts = new LinkedHashMap<>();
        if (objects.stream().allMatch(Group.class::isInstance)) {
            parts.put("Select the members and nodes", Groups.opened(objects));
            return parts;
        }
        Map<EClass, List<EObject>> kinds = objects.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        if (kinds.size() > 1) {
            kinds.forEach((kind, some) -> parts.put(
                    "Keep only " + Widgets.count(some.size(), Names.oneOf(kind).replaceFirst("an? ", "")), some));
        }
        return parts;
    }

    private void link(ImageDescriptor icon, String text, Runnable code) {
        note(
                Icons.image(icon),
                () -> Widgets.link(notes, text, () -> root.getDisplay().asyncExec(code)));
    }

    private void note(Image icon, Supplier<Control> content) {
        Label sign = new Label(notes, SWT.NONE);
        sign.setImage(icon);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(content.get());
    }

    private void fit() {
        scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
    }

    /** Makes the kind of row that suits a property. */
    private Field createField(Composite parent, Property property) {
        EStructuralFeature feature = property.feature();
        if (feature.getEType().getInstanceClass() == boolean.class
                || feature.getEType() instanceof EEnum && feature.isMany()) {
            return new TickField(parent, this, property);
        }
        return Choices.areFew(property)
                ? new ChoiceField(parent, this, property)
                : new TextField(parent, this, property);
    }
}
