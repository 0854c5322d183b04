package org.tautline.editor.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.files.OpenHandler;
import org.tautline.editor.files.RecentFiles;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.editor.templates.Parameter;
import org.tautline.editor.templates.Template;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.edit.Edits;
import org.tautline.model.meta.Units;

/** The wizard's one page: the kind of structure, its dimensions, a preview, and the file. */
final class TemplatePage extends WizardPage {

    private final List<Template> templates;
    private final Map<Parameter, ParameterField> fields = new LinkedHashMap<>();
    private Template template;
    private Path folder = RecentFiles.folder();
    private String suggestedFile = "";
    private @Nullable Controls controls;

    private record Controls(Composite form, Preview preview, Label summary, Combo length, Combo force, Text file) {}

    TemplatePage(Template first) {
        super("template");
        template = first;
        List<Template> builtIn = BuiltInTemplates.all();
        templates = builtIn.stream().anyMatch(other -> other.id().equals(first.id())) ? builtIn : List.of(first);
    }

    void setFolder(Path folder) {
        this.folder = folder;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        boolean several = templates.size() > 1;
        int columns = several ? 3 : 2;
        GridLayoutFactory.swtDefaults()
                .numColumns(columns)
                .margins(10, 10)
                .spacing(16, 10)
                .applyTo(page);
        if (several) {
            templateList(page);
        }
        Composite form = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().hint(several ? 440 : 400, 280).span(1, 2).applyTo(form);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 6).applyTo(form);
        Preview preview = new Preview(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(340, 260).applyTo(preview.control());
        Label summary = Widgets.label(page, "");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(340, several ? SWT.DEFAULT : 90)
                .applyTo(summary);

        Composite foot = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(columns, 1).applyTo(foot);
        GridLayoutFactory.fillDefaults().numColumns(6).spacing(8, 0).applyTo(foot);
        new Label(foot, SWT.NONE).setText("Fil&e");
        Text file = new Text(foot, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(file);
        Widgets.button(
                foot,
                "B&rowse...",
                () -> OpenHandler.chooseTarget(
                                getShell(), "New Model", fileFault().isEmpty() ? file() : Path.of(suggestedFile))
                        .ifPresent(target -> file.setText(target.toString())));
        Label unitsLabel = new Label(foot, SWT.NONE);
        unitsLabel.setText("&Units");
        Combo length = Widgets.choice(
                foot, LengthUnit.VALUES.stream().map(LengthUnit::getLiteral).toList());
        length.select(LengthUnit.VALUES.indexOf(LengthUnit.METRE));
        Combo force = Widgets.choice(
                foot, ForceUnit.VALUES.stream().map(ForceUnit::getLiteral).toList());
        force.select(ForceUnit.VALUES.indexOf(ForceUnit.KILONEWTON));
        for (Control control : List.of(unitsLabel, length, force)) {
            GridDataFactory.swtDefaults()
                    .indent(control == unitsLabel ? 12 : 0, 0)
                    .applyTo(control);
            Widgets.show(control, !template.hasOwnUnits());
        }
        length.addListener(SWT.Selection, event -> fields.values().forEach(field -> field.setUnits(units())));
        file.addListener(SWT.Modify, event -> check());

        controls = new Controls(form, preview, summary, length, force, file);
        setControl(page);
        choose(template);
    }

    private void templateList(Composite page) {
        Table list = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().span(1, 2).hint(215, SWT.DEFAULT).applyTo(list);
        for (Template offered : templates) {
            TableItem item = new TableItem(list, SWT.NONE);
            item.setText(offered.name());
            item.setImage(Icons.image(Icons.descriptor(offered.id())));
            if (offered.id().equals(template.id())) {
                list.setSelection(item);
            }
        }
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() >= 0) {
                choose(templates.get(list.getSelectionIndex()));
            }
        });
    }

    private Controls controls() {
        return Objects.requireNonNull(controls);
    }

    private void choose(Template chosen) {
        template = chosen;
        setTitle(chosen.name());
        setDescription(chosen.description());
        Composite form = controls().form();
        fields.clear();
        Widgets.clear(form);
        chosen.parameters()
                .forEach(parameter -> fields.put(parameter, new ParameterField(form, parameter, this::update)));
        fields.values().forEach(field -> field.setUnits(units()));
        form.layout(true, true);
        update();
    }

    private void update() {
        if (parameterFault().isEmpty()) {
            Structure model = template.build(this::value);
            controls().preview().show(model);
            Widgets.setText(
                    controls().summary(),
                    Widgets.count(model.getNodes().size(), "node") + ", "
                            + Widgets.count(model.getMembers().size(), "member") + ", "
                            + Widgets.count(model.getLoadCases().size(), "load case") + ". "
                            + Objects.toString(model.getNote(), "").strip().replaceAll("\\s+", " "));
            if (controls().file().getText().equals(suggestedFile)) {
                suggestedFile = freeFile(template.fileStem(this::value)).toString();
                controls().file().setText(suggestedFile);
            }
        } else {
            // The last model that could be made is not the one that the fields describe.
            controls().preview().show(TautlineFactory.eINSTANCE.createStructure());
            controls().summary().setText("");
        }
        check();
    }

    private Path freeFile(String stem) {
        Path file = folder.resolve(stem + ".taut");
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stem + "-" + number + ".taut");
        }
        return file;
    }

    private void check() {
        Optional<String> fault = parameterFault().or(this::fileFault);
        setErrorMessage(fault.orElse(null));
        setPageComplete(fault.isEmpty());
    }

    private Optional<String> parameterFault() {
        return fields.values().stream().flatMap(field -> field.fault().stream()).findFirst();
    }

    private Optional<String> fileFault() {
        if (controls().file().getText().isBlank()) {
            return Optional.of("Name a file for the model.");
        }
        try {
            return Files.exists(file())
                    ? Optional.of(file().getFileName() + " exists already. Choose another name.")
                    : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("That cannot be a file's name: " + e.getReason() + ".");
        }
    }

    private double value(Parameter parameter) {
        return fields.get(parameter).value();
    }

    private Units units() {
        return new Units(
                LengthUnit.VALUES.get(controls().length().getSelectionIndex()),
                ForceUnit.VALUES.get(controls().force().getSelectionIndex()));
    }

    /** The chosen file. A bare name goes into the suggested folder. */
    Path file() {
        String name = OpenHandler.withExtension(controls().file().getText().strip());
        Path home = Path.of(System.getProperty("user.home"));
        return (name.startsWith("~/") ? home.resolve(name.substring(2)) : folder.resolve(name)).normalize();
    }

    /** The model as it is to be saved. */
    Structure model() {
        Structure model = template.build(this::value);
        if (model.getName() == null) {
            model.setName(String.valueOf(file().getFileName()).replaceFirst("(?i)\\.taut$", ""));
        }
        if (!template.hasOwnUnits()) {
            Edits.changeUnits(model, units()).execute();
        }
        return model;
    }
}
