package org.tautline.editor.sections;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.catalogue.Catalogue;
import org.tautline.model.catalogue.Profile;
import org.tautline.model.catalogue.SteelGrade;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.Units;

/** Picks a rolled section or a rope from the catalogue, with a search field, a drawing and its numbers. */
public final class ProfileDialog extends Dialog {
    private static final int DRAWING_SIZE = 240;

    private final Units units;
    private List<Profile> shown = Catalogue.all();
    private Optional<Profile> chosen;

    public ProfileDialog(Shell shell, Section section) {
        this(shell, Units.of(section), Objects.requireNonNullElse(section.getProfile(), ""));
    }

    ProfileDialog(Shell shell, Units units, String profile) {
        super(shell);
        this.units = units;
        chosen = Catalogue.find(profile);
    }

    /** The user's choice, unless the dialog is cancelled. */
    public Optional<Profile> choose() {
        return open() == OK ? chosen : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Sections and Ropes");
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Text filter = Widgets.filter(area);
        filter.setMessage("Search: IPE 3, W12, locked coil, guy strand…");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(filter);
        Table table = new Table(area, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 2)
                .hint(440, 440)
                .applyTo(table);
        columns(table);
        Canvas drawing = new Canvas(area, SWT.BORDER | SWT.DOUBLE_BUFFERED);
        GridDataFactory.swtDefaults().hint(DRAWING_SIZE, DRAWING_SIZE).applyTo(drawing);
        drawing.addListener(
                SWT.Paint,
                event -> chosen.ifPresent(profile -> ProfileDrawing.paint(event.gc, profile, drawing.getSize())));
        Label facts = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().hint(DRAWING_SIZE, 230).applyTo(facts);
        IntConsumer select = row -> {
            chosen = row < 0 || row >= shown.size() ? Optional.empty() : Optional.of(shown.get(row));
            table.setSelection(row);
            facts.setText(chosen.map(this::facts).orElse(shown.isEmpty() ? "Nothing in the catalogue matches." : ""));
            drawing.redraw();
        };
        table.addListener(SWT.Selection, event -> select.accept(table.getSelectionIndex()));
        table.addListener(SWT.DefaultSelection, event -> okPressed());
        filter.addListener(SWT.Modify, event -> {
            shown = Catalogue.search(filter.getText());
            table.setItemCount(shown.size());
            table.clearAll();
            select.accept(Catalogue.find(filter.getText()).map(shown::indexOf).orElse(0));
        });
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                table.setFocus();
            }
        });
        table.setItemCount(shown.size());
        select.accept(chosen.map(shown::indexOf).orElse(0));
        // A table cannot scroll to its selection before it has a size.
        table.getDisplay().asyncExec(() -> {
            if (!table.isDisposed()) {
                table.showSelection();
            }
        });
        return area;
    }

    private void columns(Table table) {
        table.setHeaderVisible(true);
        List<String> headings = List.of(
                "Name",
                "Weight [" + units.label(new Dimension(1, -1, "", 0)) + "]",
                "Breaks at [" + units.label(Dimension.FORCE) + "]");
        for (String heading : headings) {
            TableColumn column = new TableColumn(table, table.getColumnCount() == 0 ? SWT.LEFT : SWT.RIGHT);
            column.setText(heading);
            column.setWidth(table.getColumnCount() == 1 ? 170 : 125);
        }
        Widgets.fillRowsOnDemand(table, (item, row) -> {
            Profile profile = shown.get(row);
            SectionValues values = SectionValues.of(sample(profile));
            String breaks = values.breakingForce() > 0 ? Numbers.brief(values.breakingForce()) : "";
            item.setText(new String[] {profile.name(), Numbers.brief(values.weight()), breaks});
        });
    }

    /** A section of a profile in a model of the same units. A rolled one is of steel. */
    private Section sample(Profile profile) {
        Structure structure = TautlineFactory.eINSTANCE.createStructure();
        structure.setLengthUnit(units.length());
        structure.setForceUnit(units.force());
        Section section = TautlineFactory.eINSTANCE.createSection();
        section.setProfile(profile.name());
        structure.getSections().add(section);
        Material steel = TautlineFactory.eINSTANCE.createMaterial();
        steel.setGrade(SteelGrade.ALL.get(0).name());
        structure.getMaterials().add(steel);
        section.setMaterial(steel);
        return section;
    }

    private String facts(Profile profile) {
        Section section = sample(profile);
        SectionValues values = SectionValues.of(section);
        StringBuilder text = new StringBuilder(profile.family()).append("\n");
        for (EAttribute feature : List.of(
                Literals.SECTION__DEPTH,
                Literals.SECTION__WIDTH,
                Literals.SECTION__DIAMETER,
                Literals.SECTION__AREA,
                Literals.SECTION__INERTIA_Y,
                Literals.SECTION__INERTIA_Z,
                Literals.SECTION__SECTION_MODULUS_Y,
                Literals.SECTION__SECTION_MODULUS_Z,
                Literals.SECTION__BREAKING_FORCE)) {
            values.of(feature)
                    .ifPresent(value -> text.append("\n" + Names.label(feature) + ": "
                            + UnitPreference.get().unit(section, feature, units).brief(value)));
        }
        if (values.isCatalogueRope()) {
            text.append("\nModulus: "
                    + UnitPreference.get()
                            .unit(section.getMaterial(), Literals.MATERIAL__ELASTIC_MODULUS, units)
                            .brief(values.elasticModulus()));
        }
        return text.toString();
    }
}
