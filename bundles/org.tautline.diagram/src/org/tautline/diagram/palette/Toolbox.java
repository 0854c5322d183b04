package org.tautline.diagram.palette;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.ImageDescriptor;
import org.tautline.diagram.tools.HingeTool;
import org.tautline.diagram.tools.LoadTool;
import org.tautline.diagram.tools.MemberTool;
import org.tautline.diagram.tools.NavigationTool;
import org.tautline.diagram.tools.NodeTool;
import org.tautline.diagram.tools.SupportTool;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.diagram.tools.ToolDomain;
import org.tautline.diagram.view.Navigator;
import org.tautline.editor.widgets.Actions;
import org.tautline.model.Freedom;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** The contents of the palette. Members and loads come from the metamodel, so a plug-in's member type appears too. */
public final class Toolbox extends PaletteRoot {

    private static final char NO_KEY = 0;

    private static final Map<EClass, Character> KEYS =
            Map.of(Literals.BEAM, 'b', Literals.CATENARY_CABLE, 'c', Literals.NODE_LOAD, 'l', Literals.LINE_LOAD, 'q');

    private final List<Entry> entries = new ArrayList<>();
    private final List<PaletteDrawer> foldingOrder;

    /** An entry that always gives the same tool, so that the tool keeps its options. */
    private static final class Entry extends ToolEntry {
        private final Tool tool;
        private final char key;

        Entry(String label, String help, ImageDescriptor icon, char key, Tool tool) {
            super(label, key == NO_KEY ? help : help + " (" + Character.toUpperCase(key) + ")", icon, icon);
            this.key = key;
            this.tool = tool;
        }

        @Override
        public Tool createTool() {
            return tool;
        }
    }

    public Toolbox(ToolContext context, Tool select) {
        PaletteDrawer looking = drawer("");
        add(
                looking,
                new Entry("Select", "Select, drag and reconnect (Esc)", DiagramIcons.of("select"), NO_KEY, select));
        add(
                looking,
                new Entry(
                        "Pan",
                        "Pan the view",
                        DiagramIcons.of("pan"),
                        NO_KEY,
                        new NavigationTool(context, Navigator.Drag.PAN)));
        add(
                looking,
                new Entry(
                        "Turn",
                        "Turn the view",
                        DiagramIcons.of("turn"),
                        NO_KEY,
                        new NavigationTool(context, Navigator.Drag.TURN)));

        PaletteDrawer members = drawer("Draw");
        add(members, entry(Literals.NODE, 'n', new NodeTool(context)));
        for (EClass type : Types.members()) {
            add(members, entry(type, KEYS.getOrDefault(type, NO_KEY), new MemberTool(context, type)));
        }

        PaletteDrawer supports = supports(context);

        PaletteDrawer loads = drawer("Load");
        foldingOrder = List.of(looking, supports, loads, members);
        for (EClass type : Types.concrete(Literals.LOAD)) {
            // A tool puts a load on nodes or members, so it cannot place one that names none.
            if (type.getEPackage() == Literals.LOAD.getEPackage()
                    && !type.getEAllReferences().isEmpty()) {
                add(loads, entry(type, KEYS.getOrDefault(type, NO_KEY), new LoadTool(context, type)));
            }
        }
    }

    private PaletteDrawer supports(ToolContext context) {
        PaletteDrawer supports = drawer("Support");
        List<Freedom> pinned = List.of(Freedom.UX, Freedom.UY, Freedom.UZ);
        add(
                supports,
                new Entry(
                        "Pinned",
                        "Holds a node in place, and lets it turn",
                        DiagramIcons.of("pinned"),
                        'p',
                        new SupportTool(context, pinned)));
        add(
                supports,
                new Entry(
                        "Fixed",
                        "Holds a node in place, and keeps it from turning",
                        DiagramIcons.of("fixed"),
                        'f',
                        new SupportTool(context, Freedom.VALUES)));
        add(
                supports,
                new Entry(
                        "Roller",
                        "Lets a node slide along X, and turn",
                        DiagramIcons.of("roller"),
                        'r',
                        new SupportTool(context, pinned.subList(1, 3))));
        add(
                supports,
                new Entry(
                        "One-way",
                        "A roller that only pushes upwards, so that the node can lift off",
                        DiagramIcons.of("one-way"),
                        NO_KEY,
                        new SupportTool(context, List.of(Freedom.UY), List.of(Freedom.UZ))));
        add(
                supports,
                new Entry(
                        "Spring",
                        "Holds a node by springs",
                        DiagramIcons.of("spring"),
                        NO_KEY,
                        new SupportTool(context, List.of())));
        add(
                supports,
                new Entry(
                        "Hinge",
                        "Releases the bending at one end of a beam",
                        DiagramIcons.of("hinge"),
                        NO_KEY,
                        new HingeTool(context)));
        return supports;
    }

    /** The drawers in the order in which they fold into bare icons: the clearest icons first. */
    List<PaletteDrawer> foldingOrder() {
        return foldingOrder;
    }

    /** Every entry, from the top. */
    public List<ToolEntry> entries() {
        return List.copyOf(entries);
    }

    /** The palette as a menu, through which the keyboard reaches every tool. */
    public MenuManager menu(ToolDomain tools) {
        MenuManager menu = new MenuManager("Too&ls");
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (i > 0 && entries.get(i - 1).getParent() != entry.getParent()) {
                menu.add(new Separator());
            }
            String key = entry.key == NO_KEY ? "" : "\t" + Character.toUpperCase(entry.key);
            menu.add(Actions.of(entry.getLabel() + key, entry.getSmallIcon(), () -> tools.setActiveTool(entry.tool)));
        }
        return menu;
    }

    /** The tool that a letter chooses. */
    public Optional<Tool> toolFor(char key) {
        return entries.stream()
                .filter(entry -> entry.key != NO_KEY && entry.key == key)
                .map(Entry::createTool)
                .findFirst();
    }

    private static Entry entry(EClass type, char key, Tool tool) {
        return new Entry(
                Names.label(type),
                Features.documentation(type),
                org.tautline.editor.widgets.Icons.descriptor(type),
                key,
                tool);
    }

    private PaletteDrawer drawer(String name) {
        PaletteDrawer drawer = new PaletteDrawer(name);
        add(drawer);
        return drawer;
    }

    private void add(PaletteDrawer drawer, Entry entry) {
        drawer.add(entry);
        entries.add(entry);
    }
}
