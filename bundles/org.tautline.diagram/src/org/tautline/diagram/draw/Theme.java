package org.tautline.diagram.draw;

import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/**
 * The colours of a picture.
 *
 * @param ink beams, bars, nodes and text
 * @param faint what should be read only when looked for: the scale, the names of members, an undeformed shape
 */
public record Theme(
        RGB background,
        RGB grid,
        RGB ink,
        RGB faint,
        RGB cable,
        RGB support,
        RGB load,
        RGB selection,
        RGB error,
        RGB warning) {

    public static final Theme LIGHT = new Theme(
            rgb(0xffffff),
            rgb(0xeceff3),
            rgb(0x263238),
            rgb(0x66727d),
            rgb(0xd0690a),
            rgb(0x2e7d5b),
            rgb(0x9c27b0),
            rgb(0x1a73e8),
            rgb(0xd32f2f),
            rgb(0xb08500));

    public static final Theme DARK = new Theme(
            rgb(0x1e2226),
            rgb(0x2b3137),
            rgb(0xe3e8ec),
            rgb(0x98a4af),
            rgb(0xf5a04a),
            rgb(0x6fcf9f),
            rgb(0xdf9bf0),
            rgb(0x5cb3ff),
            rgb(0xff6b6b),
            rgb(0xf2d04b));

    /** The theme that suits a control's surroundings. Ask at each painting: the workbench's theme may change. */
    public static Theme of(Control control) {
        Control around = control.getParent() == null ? control : control.getParent();
        return around.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    /** A colour thinned with the background: all of it at strength 1, none at 0. */
    public RGB tint(RGB colour, double strength) {
        return new RGB(
                (int) Math.round(background.red + (colour.red - background.red) * strength),
                (int) Math.round(background.green + (colour.green - background.green) * strength),
                (int) Math.round(background.blue + (colour.blue - background.blue) * strength));
    }

    private static RGB rgb(int hex) {
        return new RGB(hex >> 16, hex >> 8 & 0xff, hex & 0xff);
    }
}
