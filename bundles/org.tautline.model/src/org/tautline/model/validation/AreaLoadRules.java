package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.tautline.model.AreaLoad;
import org.tautline.model.Member;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.cells.Cells;
import org.tautline.model.meta.Names;

/** The rules on the cells of an area load. */
final class AreaLoadRules {
    private AreaLoadRules() {}

    static void cells(AreaLoad load, Report report) {
        if (!Cells.canBeFound(load)) {
            return;
        }
        Cells cells = Cells.of(load);
        String name = Names.describe(load);
        List<Member> strangers = new ArrayList<>(load.getOpenings());
        strangers.removeAll(new HashSet<>(load.getMembers()));
        if (report.structure().isPlane()) {
            report.error(load, null, name + " needs a three-dimensional model. In a plane one, use line loads.");
        } else if (!cells.overlapping().isEmpty()) {
            report.error(
                    load,
                    Literals.MEMBER_LOAD__MEMBERS,
                    name + " has members in more than one layer: seen along the load, "
                            + OmissionRules.mention(cells.overlapping())
                            + " lie over each other. List only the layer that carries the load.");
        } else if (cells.loaded().isEmpty()) {
            report.error(
                    load,
                    Literals.MEMBER_LOAD__MEMBERS,
                    name + " has no cell to act on: seen along the load, its members enclose none"
                            + (cells.openings() > 0 ? " but openings." : ". List the members all round each cell."));
        } else if (!cells.idle().isEmpty()) {
            report.warning(
                    load,
                    Literals.MEMBER_LOAD__MEMBERS,
                    name + " puts no load on " + OmissionRules.mention(cells.idle())
                            + ": seen along the load, no cell is enclosed there. If the surface reaches that far, add"
                            + " the members along its edge.");
        }
        boolean missed = cells.openings() == 0
                && !cells.loaded().isEmpty()
                && !load.getOpenings().isEmpty();
        if (!strangers.isEmpty() || missed) {
            report.error(
                    load,
                    Literals.AREA_LOAD__OPENINGS,
                    name
                            + " has openings that are not among its cells. List all the sides of each, here and in its members.");
        }
    }
}
