package org.tautline.exchange.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.picture.ModelPicture;
import org.tautline.presentation.table.InputText;
import org.tautline.presentation.table.ModelOverview;
import org.tautline.solver.results.DrawnLoads;
import org.tautline.solver.results.InputTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.UnitNames;

/** The chapters of the report that say what was solved: the model, and its loads. */
final class InputChapters {
    /** A longer table of input is left to the spreadsheet. */
    private static final int MOST_ROWS = 40;

    /** Nothing can be checked without the sections and the materials, so they get more room. */
    private static final int MOST_SECTIONS = 100;

    /** So many load cases get figures. */
    private static final int MOST_LOAD_CASES = 12;

    private static final List<EClass> OF_MODEL = List.of(
            Literals.MATERIAL,
            Literals.SECTION,
            Literals.NODE,
            Literals.SUPPORT,
            Literals.MEMBER,
            Literals.PART,
            Literals.GROUP,
            Literals.LEFT_OUT);

    private final Results results;
    private final ShownUnits units;
    private final ReportOrigin origin;
    private final Html html;
    private final ModelOverview overview;

    InputChapters(Results results, ShownUnits units, ReportOrigin origin, Html html) {
        this.results = results;
        this.units = units;
        this.origin = origin;
        this.html = html;
        overview = new ModelOverview(results);
    }

    void model() throws IOException {
        for (InputTable table : results.input()) {
            int note = table.headings().indexOf(Names.label(Literals.ITEM__NOTE));
            if (isOf(table, Literals.STRUCTURE) && note >= 0) {
                html.block("p", table.rows().get(0).get(note));
            }
        }
        html.block("h3", "Units and signs");
        html.facts(conventions());
        html.block("h3", "Names");
        html.views(results.drawing(), (view, width) -> ModelPicture.nodeNames(results.drawing(), view, width));
        html.views(results.drawing(), (view, width) -> ModelPicture.memberNames(results.drawing(), view, width));
        html.note("A name that would cover another is left out.");
        html.block("h3", "Values used");
        html.note(
                "What the model does not state is given as it was worked out from a shape, a profile or a grade. An empty cell has no value.");
        html.table(overview.members().in(units), MOST_ROWS / 2);
        input(InputChapters::isOfModel);
    }

    private Map<String, String> conventions() {
        UnitNames names = results.units();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Units",
                "Lengths in " + names.length() + ", displacements in "
                        + units.movement().label() + ", rotations in rad, forces in " + names.force() + ", moments in "
                        + names.moment() + ", stresses in " + units.stress().label() + ".");
        facts.put(
                "Axes",
                "X, Y and Z are right-handed, and Z points up. Loads, displacements and reactions are along them"
                        + (results.drawing().plane() ? "; the structure lies in the XZ plane." : "."));
        facts.put(
                "Displacements",
                "ux, uy, uz, from the drawn position. Equilibrium is found in the deformed shape, so results do not add.");
        facts.put(
                "Reactions",
                "fx, fy, fz, mx, my, mz: what the supports put on the structure. A negative fz holds it down.");
        facts.put(
                "Members",
                "Tension and n are positive in tension. A beam's x runs from its first node to its last, and its y is level unless it is rolled."
                        + " vy, vz, t, my and mz are what the part beyond a cut puts on the part before it: a level beam that sags has a negative my."
                        + " Moments are drawn on the side in tension.");
        return facts;
    }

    void loads() throws IOException {
        html.table(overview.loadTotals().in(units), MOST_SECTIONS);
        html.note(
                "Each load case is summed by itself, on the lengths as drawn. A stage's loads are factored, and include the self-weight of its members as they are cut.");
        html.table(overview.balances().in(units), MOST_ROWS / 2);
        List<DrawnLoads> cases = results.model().loadCases();
        for (DrawnLoads loads : cases.subList(0, Math.min(MOST_LOAD_CASES, cases.size()))) {
            html.views(results.drawing(), (view, width) -> ModelPicture.loads(results, loads, units, view, width));
        }
        if (cases.size() > MOST_LOAD_CASES) {
            html.note("The first " + MOST_LOAD_CASES + " of " + cases.size() + " load cases are drawn.");
        }
        html.block("h3", "Loads and analyses as the model gives them");
        input(table -> !isOfModel(table) && !isOf(table, Literals.STRUCTURE));
    }

    private void input(Predicate<InputTable> wanted) throws IOException {
        List<String> omitted = new ArrayList<>();
        html.markup("<div class=tables>");
        for (InputTable table : results.input().stream().filter(wanted).toList()) {
            boolean section = isOf(table, Literals.SECTION) || isOf(table, Literals.MATERIAL);
            if (table.rows().size() > (section ? MOST_SECTIONS : MOST_ROWS)) {
                omitted.add(table.title() + " (" + table.rows().size() + " rows)");
            } else if (!table.headings().isEmpty()) {
                html.table(InputText.abridged(InputText.in(table, units)));
            }
        }
        html.markup("</div>");
        if (!omitted.isEmpty()) {
            html.note("In " + origin.workbook() + " only: " + String.join(", ", omitted) + ".");
        }
    }

    private static boolean isOfModel(InputTable table) {
        return OF_MODEL.stream().anyMatch(kind -> isOf(table, kind));
    }

    private static boolean isOf(InputTable table, EClass kind) {
        return kind == Literals.SECTION && InputTable.SECTION_VALUES.equals(table.title())
                || Types.concrete(kind).stream().map(Names::label).anyMatch(table.title()::equals);
    }
}
