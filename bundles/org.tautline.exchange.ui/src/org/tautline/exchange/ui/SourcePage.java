package org.tautline.exchange.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.tautline.exchange.Exchange;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.exchange.dxf.DxfImport;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.meta.Types;

/** Asks for the files to import, and for what they may leave open. */
@NonNullByDefault({})
final class SourcePage extends FormPage {
    private static final String FROM_FILE = "As the file says";

    private final Map<String, Combo> layers = new LinkedHashMap<>();
    private Text sources;
    private Combo length;
    private Combo force;
    private Combo decimal;
    private Text encoding;
    private Text merge;
    private Combo up;
    private Text timeLimit;
    private ScrolledComposite layerList;
    private Path layersOf;

    SourcePage() {
        super(
                "Source",
                "Choose CSV or XLSX tables, a model of SAP2000 or CSiBridge, a DXF drawing or an OpenSees script.");
    }

    @Override
    void addFields(Composite form) {
        sources = file(form, "F&iles:", SWT.OPEN | SWT.MULTI, () -> Exchange.SOURCES);
        length = choice(form, "&Length unit:", withDefault(LengthUnit.VALUES));
        force = choice(form, "F&orce unit:", withDefault(ForceUnit.VALUES));
        encoding = text(form, "&Code page:", "Only if not Unicode, such as windows-1251");
        decimal = choice(form, "&Decimal separator:", List.of(FROM_FILE, "Point", "Comma"));
        up = choice(form, "&Up in the drawing:", List.of("Z", "Y, as in an elevation"));
        merge = text(form, "&Join ends within:", "In the length unit; 1 mm if empty");
        timeLimit = text(
                form,
                "&Time limit:",
                "For a script that is run, in seconds; " + ImportOptions.TIME_LIMIT.toSeconds() + " if empty");
        layerList = new ScrolledComposite(form, SWT.V_SCROLL);
        layerList.setExpandHorizontal(true);
        layerList.setExpandVertical(true);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(SWT.DEFAULT, 120)
                .applyTo(layerList);
    }

    @Override
    boolean isReady() {
        List<Path> files = files();
        boolean drawing = files.size() == 1 && "dxf".equals(Exchange.extension(files.get(0)));
        decimal.setEnabled(!drawing);
        up.setEnabled(drawing);
        merge.setEnabled(drawing);
        timeLimit.setEnabled(files.size() == 1 && Exchange.isScript(files.get(0)));
        layerList.setVisible(drawing);
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new IllegalArgumentException("There is no file " + file + ".");
            }
        }
        if (drawing && !files.get(0).equals(layersOf)) {
            layersOf = files.get(0);
            showLayers(attempt("Reading the layers", monitor -> DxfImport.layers(files.get(0)))
                    .orElse(Map.of()));
        }
        options().running(timeLimit());
        return !files.isEmpty();
    }

    List<Path> files() {
        return Stream.of(sources.getText().split("\\|"))
                .filter(name -> !name.isBlank())
                .map(FormPage::path)
                .toList();
    }

    /** How long a script may run, once the user has allowed that. */
    Duration timeLimit() {
        return !timeLimit.isEnabled() || timeLimit.getText().isBlank()
                ? ImportOptions.TIME_LIMIT
                : ImportOptions.timeLimit(number(timeLimit));
    }

    ImportOptions options() {
        Map<String, String> types = new HashMap<>();
        layers.forEach((layer, type) -> types.put(layer, type.getText()));
        return new ImportOptions(
                LengthUnit.get(length.getText()),
                ForceUnit.get(force.getText()),
                encoding.getText().isBlank()
                        ? null
                        : TextDecoder.charset(encoding.getText().strip()),
                decimal.getSelectionIndex() == 0
                        ? null
                        : Character.valueOf(".,".charAt(decimal.getSelectionIndex() - 1)),
                merge.isEnabled() ? types : Map.of(),
                merge.isEnabled() && !merge.getText().isBlank()
                        ? OptionalDouble.of(number(merge))
                        : OptionalDouble.empty(),
                up.getSelectionIndex() == 1);
    }

    private void showLayers(Map<String, String> found) {
        Stream.of(layerList.getChildren()).forEach(Control::dispose);
        layers.clear();
        Composite rows = new Composite(layerList, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(rows);
        List<String> types = Stream.concat(Types.members().stream().map(EClass::getName), Stream.of(DxfImport.SKIP))
                .toList();
        found.forEach((layer, type) -> {
            Combo combo = choice(rows, "Layer " + layer.replace("&", "&&") + ":", types);
            combo.select(types.indexOf(type));
            layers.put(layer, combo);
        });
        layerList.setContent(rows);
        layerList.setMinSize(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private static List<String> withDefault(List<? extends Enumerator> units) {
        return Stream.concat(Stream.of(FROM_FILE), units.stream().map(Enumerator::getLiteral))
                .toList();
    }
}
