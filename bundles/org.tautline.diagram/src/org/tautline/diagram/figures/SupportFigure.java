package org.tautline.diagram.figures;

import java.util.List;
import java.util.stream.Stream;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Freedom;
import org.tautline.model.Support;
import org.tautline.model.meta.Holds;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.SupportSymbol;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** A support: its symbol at its node. */
public final class SupportFigure extends ItemFigure {

    private final Support support;

    public SupportFigure(DiagramState diagram, Support support) {
        super(diagram, support);
        this.support = support;
    }

    private SupportSymbol symbol() {
        Holds holds = Holds.of(support);
        return new SupportSymbol(
                freedom -> holds.isRigid(Freedom.VALUES.get(freedom)),
                freedom -> holds.spring(Freedom.VALUES.get(freedom)) != 0,
                freedom -> holds.oneWay().contains(Freedom.VALUES.get(freedom)),
                diagram().model().structure().isPlane(),
                membersLieLeft());
    }

    /** Whether the members at the node run off to its left. Asked only of a support that may act sideways. */
    private boolean membersLieLeft() {
        if (Holds.of(support).isRigid(Freedom.UZ)
                || diagram().model().structure().getSupports().size() > SupportSymbol.MOST_TURNED) {
            return false;
        }
        Stream<Vector3> neighbours = diagram().model().structure().getMembers().stream()
                .filter(member -> member.getNodes().contains(support.getNode()))
                .flatMap(member -> Coordinates.of(member.getNodes()).stream());
        return SupportSymbol.membersLieLeft(diagram().viewport(), Coordinates.of(support.getNode()), neighbours);
    }

    @Override
    List<List<Pixel>> trace() {
        Vector3 place = Coordinates.of(support.getNode());
        if (!Viewport.isFinite(place) || !diagram().layers().contains(Layer.SUPPORTS)) {
            return List.of();
        }
        Pixel at = diagram().viewport().pixel(place);
        Pixel down = symbol().groundward(diagram().viewport());
        return List.of(List.of(at.step(down, 10, -7), at.step(down, 16, 0), at.step(down, 10, 7)));
    }

    @Override
    void draw(SymbolLayout layout, int colour) {
        Pixel at = diagram().viewport().pixel(Coordinates.of(support.getNode()));
        if (isSelected() || layout.claim(SupportFigure.class, at)) {
            symbol().draw(layout.symbols(), at, colour);
            layout.avoid(strokes().get(0).get(1), 11);
        }
    }

    @Override
    int colour(Theme theme) {
        return theme.support();
    }

    @Override
    double reach() {
        return 7;
    }
}
