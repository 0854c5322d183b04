package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.model.Effect;
import org.tautline.model.Extreme;
import org.tautline.model.Influence;
import org.tautline.model.Member;
import org.tautline.model.MovingLoad;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.edit.Edits;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.Verdict;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** Leads from an extreme to the case that gives it. A position of a moving load is solved in full for that. */
final class CaseLinks {
    /** A way to a case, with the column of the table that names it. */
    record Link(String label, int column, Runnable follow) {}

    /** The key of the table that compares linearised extremes with their full solutions. */
    private static final String POSITIONS = "table-positions";

    private CaseLinks() {}

    /** Those of a row of a table, one for each of its columns of cases. */
    static List<Link> ofRow(Session session, Table table, int row) {
        List<Link> links = new ArrayList<>();
        List<String> headings = table.columns().stream().map(Table.Column::name).toList();
        String what = Stream.of("Quantity", "Extreme", "Along")
                .filter(headings::contains)
                .map(name -> table.text(row, headings.indexOf(name)))
                .findFirst()
                .orElse("");
        for (int column = 0; column < headings.size(); column++) {
            String heading = headings.get(column);
            if ("Case".equals(heading) || heading.startsWith("Case of ")) {
                // A row of governing values has two places, and only one is its subject.
                int place = table.column("Case of least".equals(heading) ? "Least at" : "Greatest at");
                Results results = session.results();
                boolean elsewhere = place >= 0
                        && results != null
                        && !table.text(row, place).equals(table.subject(row).id(results.drawing()));
                if (elsewhere && find(session, table.text(row, column)).isEmpty()) {
                    continue;
                }
                String words = heading + " " + what;
                Extreme extreme = words.contains("least")
                        ? Extreme.LEAST
                        : words.contains("greatest") ? Extreme.GREATEST : Extreme.BOTH;
                to(
                                session,
                                table.text(row, column),
                                column,
                                table.subject(row),
                                what.substring(what.lastIndexOf(' ') + 1),
                                extreme)
                        .ifPresent(links::add);
            }
        }
        return links;
    }

    /** Those of a member in the picture of an envelope; that of the value of greater size comes first. */
    static List<Link> ofMember(Session session, Envelope envelope, Subject member, String quantity) {
        List<Link> links = new ArrayList<>();
        for (Envelope.Range range : envelope.members()) {
            if (member.equals(Subject.member(range.index()))
                    && (range.quantity().equals(quantity) || "tension".equals(range.quantity()))) {
                to(session, range.greatestCase(), 0, member, range.quantity(), Extreme.GREATEST)
                        .ifPresent(links::add);
                to(session, range.leastCase(), 0, member, range.quantity(), Extreme.LEAST)
                        .ifPresent(link -> links.add(-range.least() > range.greatest() ? 0 : links.size(), link));
            }
        }
        return links;
    }

    /** That of a member in the picture of a check. */
    static List<Link> ofRatio(Session session, Envelope check, Subject member) {
        for (ResultPart part : check.parts()) {
            if (part instanceof ResultTable table
                    && Verdict.CHECKS.equals(table.key())
                    && table.subjects().contains(member)) {
                return to(
                                session,
                                String.valueOf(
                                        table.cells("case").get(table.subjects().indexOf(member))),
                                0,
                                member,
                                "",
                                Extreme.BOTH)
                        .stream()
                        .toList();
            }
        }
        return List.of();
    }

    static void addTo(IMenuManager menu, List<Link> links) {
        links.forEach(link -> menu.add(Actions.of(Actions.literal(link.label), null, link.follow)));
        menu.add(new Separator());
    }

    private static Optional<Link> to(
            Session session, String name, int column, Subject subject, String quantity, Extreme extreme) {
        Optional<ResultCase> solved = find(session, name);
        if (solved.isPresent()) {
            return Optional.of(new Link("Show Case " + name, column, () -> session.choose(solved.get())));
        }
        OpenModel model = session.model();
        Results results = session.results();
        if (model == null || results == null || session.isStale() || name.endsWith("/no traffic")) {
            return Optional.empty();
        }
        String id = subject.id(results.drawing());
        return Commands.only(MovingLoad.class, model.structure().getAnalyses()).stream()
                .filter(load -> name.startsWith(Names.id(load) + "/"))
                .findFirst()
                .flatMap(load -> influence(model.structure(), id, quantity, extreme)
                        .map(influence -> new Link(
                                "Solve in Full, with Influence Line: " + name,
                                column,
                                () -> solve(session, model, load, influence))));
    }

    /** A case is named by its stage in its own analysis, and elsewhere by that analysis and its stage, or by the analysis alone. */
    private static Optional<ResultCase> find(Session session, String name) {
        ResultCase current = session.current();
        for (ResultCase one : session.cases()) {
            AnalysisResult analysis = one.analysis();
            StageResult stage = one.stage();
            Stop stop = one.stop();
            if (analysis != null && (stage != null || stop != null)) {
                String own = stage != null
                        ? stage.name()
                        : Objects.requireNonNull(stop).stage();
                String numbered = own + " (" + (session.casesOf(one.id()).indexOf(one) + 1) + ")";
                boolean here = current != null && current.analysis() == analysis;
                if (name.equals(one.id() + "/" + own)
                        || name.equals(one.id() + "/" + numbered)
                        || here && name.equals(own)
                        || name.equals(one.id()) && analysis.stages().size() == 1) {
                    return Optional.of(one);
                }
            }
        }
        return Optional.empty();
    }

    /** With no quantity, it is that by which a check rates the member. */
    private static Optional<Influence> influence(Structure structure, String id, String quantity, Extreme extreme) {
        Influence influence = TautlineFactory.eINSTANCE.createInfluence();
        influence.setSolve(extreme);
        structure.getNodes().stream()
                .filter(node -> id.equals(node.getId()))
                .findFirst()
                .ifPresent(influence::setNode);
        structure.getMembers().stream()
                .filter(member -> id.equals(member.getId()))
                .findFirst()
                .ifPresent(influence::setMember);
        Member member = influence.getMember();
        Effect effect = member != null && quantity.isEmpty()
                ? MemberType.of(member).bending() ? Effect.STRESS : Effect.TENSION
                : Effect.get(quantity);
        if (effect == null || member == null && influence.getNode() == null) {
            return Optional.empty();
        }
        influence.setQuantity(effect);
        return Optional.of(influence);
    }

    private static void solve(Session session, OpenModel model, MovingLoad load, Influence influence) {
        boolean asked = load.getInfluences().stream()
                .anyMatch(other -> other.getNode() == influence.getNode()
                        && other.getMember() == influence.getMember()
                        && other.getQuantity() == influence.getQuantity()
                        && other.getSolve() == influence.getSolve()
                        && !other.isSetAt());
        session.casesOf(Names.id(load)).stream().findFirst().ifPresent(session::choose);
        Ui.showTable(POSITIONS);
        String subject =
                " of " + Names.id(influence.getNode() != null ? influence.getNode() : influence.getMember()) + " ";
        String words = (influence.getQuantity() == Effect.STRESS
                        ? "peak "
                        : influence.getSolve() == Extreme.LEAST ? "least " : "greatest ")
                + influence.getQuantity().getLiteral()
                + subject;
        Runnable show = () -> session.casesOf(Names.id(load)).stream()
                .filter(one -> (one.stageName() + " ").startsWith(words))
                .findFirst()
                .ifPresent(session::choose);
        if (asked) {
            show.run();
        } else if (!Commands.run(model, () -> Edits.add(load, List.of(influence)))
                .isEmpty()) {
            Ui.command("solve");
            afterRun(session, show);
        }
    }

    /** Does something once the session has new results, unless its model is edited first. */
    private static void afterRun(Session session, Runnable action) {
        Session.addListener(new BiConsumer<Session, Session.Change>() {
            @Override
            public void accept(Session changed, Session.Change change) {
                if (changed == session && (change == Session.Change.RESULTS || change == Session.Change.MODEL)) {
                    Session.removeListener(this);
                    if (change == Session.Change.RESULTS) {
                        Display.getCurrent().asyncExec(action);
                    }
                }
            }
        });
    }
}
