package org.tautline.diagram.palette;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.diagram.geometry.TypedPoint;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.diagram.tools.CoordinateInput;
import org.tautline.diagram.tools.MemberTool;
import org.tautline.diagram.tools.SectionChoice;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.diagram.tools.ToolDomain;
import org.tautline.editor.sections.SectionPicker;
import org.tautline.model.Section;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Numbers;

/** The bar under the sheet: typed coordinates, the depth of the work plane, and the options of a member tool. */
public final class OptionBar extends Composite {

    private static final int MARGIN = 2;

    private final ToolContext context;
    private final ToolDomain tools;
    private final Text point;
    private final Label depthName;
    private final Text depth;
    private final Label sectionName;
    private final Combo section;
    private final Button chain;
    private final Button join;
    private final List<Section> offered = new ArrayList<>();
    private int shownNormal = -1;

    public OptionBar(Composite parent, ToolContext context, ToolDomain tools) {
        super(parent, SWT.NONE);
        this.context = context;
        this.tools = tools;
        GridLayoutFactory.fillDefaults()
                .numColumns(8)
                .margins(6, MARGIN)
                .spacing(6, 0)
                .applyTo(this);
        GridDataFactory centred = GridDataFactory.swtDefaults();

        new Label(this, SWT.NONE).setText("Point");
        point = new Text(this, SWT.BORDER);
        point.setMessage("x y z");
        point.setToolTipText(
                "Type x y z, the two coordinates of the view, distance<angle, a length, a node, a section or a profile, and press"
                        + " Enter.\nA leading @ counts from the last point.");
        centred.copy()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .minSize(60, SWT.DEFAULT)
                .applyTo(point);
        point.addListener(SWT.DefaultSelection, event -> enter());
        point.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = false;
                context.showError("");
                leave();
            }
        });

        depthName = new Label(this, SWT.NONE);
        depth = new Text(this, SWT.BORDER);
        depth.setToolTipText("The coordinate that a click cannot show: the depth of the plane that you draw on");
        centred.copy().hint(45, SWT.DEFAULT).applyTo(depth);
        depth.addListener(SWT.FocusOut, event -> takeDepth());
        depth.addListener(SWT.DefaultSelection, event -> context.canvas().setFocus());

        sectionName = new Label(this, SWT.NONE);
        sectionName.setText("Section");
        section = new Combo(this, SWT.READ_ONLY);
        section.setToolTipText("The section of the members that you draw");
        centred.copy().hint(190, SWT.DEFAULT).applyTo(section);
        section.addListener(SWT.Selection, event -> takeSection());
        chain = new Button(this, SWT.CHECK);
        chain.setText("Chain");
        chain.setToolTipText("Start each member where the last one ended");
        chain.addListener(SWT.Selection, event -> takeOptions());
        join = new Button(this, SWT.CHECK);
        join.setText("Join");
        join.setToolTipText("Join each new member to the nodes that it passes through");
        join.addListener(SWT.Selection, event -> takeOptions());
        List.of(depthName, sectionName, chain, join).forEach(centred::applyTo);

        tools.addToolListener(this::refresh);
        context.diagram().viewport().addListener(() -> {
            if (shownNormal != context.diagram().plane().normal()) {
                refresh();
            }
        });
        refresh();
    }

    /** The height that it needs with any tool, so that the sheet keeps its size. */
    public int height() {
        return Math.max(point.computeSize(SWT.DEFAULT, SWT.DEFAULT).y, section.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                + 2 * MARGIN;
    }

    /** Begins a line of coordinates with a character that was typed on the sheet. */
    public void type(char first) {
        point.setFocus();
        point.setText(String.valueOf(first));
        point.setSelection(1);
    }

    /** Shows the state of the active tool and of the model. */
    public void refresh() {
        if (isDisposed()) {
            return;
        }
        WorkPlane plane = context.diagram().plane();
        shownNormal = plane.normal();
        depthName.setText("Draw at " + "xyz".charAt(shownNormal) + " =");
        depth.setText(Numbers.format(plane.depth()));
        show(!plane.isFixed(), depthName, depth);
        point.setEnabled(tools.getActiveTool() instanceof CoordinateInput);
        MemberTool tool = tools.getActiveTool() instanceof MemberTool drawing ? drawing : null;
        show(tool != null && MemberType.of(tool.type()).needsSection(), sectionName, section);
        show(tool != null && tool.canChain(), chain);
        show(tool != null && tool.canDivide(), join);
        if (tool != null) {
            join.setSelection(tool.joins());
            chain.setSelection(tool.chains());
            offerSections(tool);
        }
        layout();
    }

    private void offerSections(MemberTool tool) {
        Section current = tool.section();
        offered.clear();
        offered.addAll(context.structure().getSections());
        if (!offered.contains(current)) {
            offered.add(current);
        }
        section.setItems(offered.stream().map(SectionChoice::describe).toArray(String[]::new));
        section.add("From the catalogue...");
        section.select(offered.indexOf(current));
    }

    private void takeSection() {
        if (tools.getActiveTool() instanceof MemberTool tool) {
            int index = section.getSelectionIndex();
            if (index >= offered.size()) {
                SectionPicker.choose(getShell(), context.structure()).ifPresent(tool::setSection);
            } else if (index >= 0) {
                tool.setSection(offered.get(index));
            }
            refresh();
        }
        context.canvas().setFocus();
    }

    private static void show(boolean shown, Control... controls) {
        for (Control control : controls) {
            control.setVisible(shown);
            ((GridData) control.getLayoutData()).exclude = !shown;
        }
    }

    private void enter() {
        try {
            if (tools.getActiveTool() instanceof CoordinateInput input
                    && !point.getText().isBlank()) {
                input.typed(point.getText());
            }
            refresh();
            leave();
        } catch (ParseException unreadable) {
            context.showError(unreadable.getMessage());
            point.selectAll();
        }
    }

    private void leave() {
        point.setText("");
        context.canvas().setFocus();
    }

    private void takeDepth() {
        WorkPlane plane = context.diagram().plane();
        try {
            plane.setDepth(TypedPoint.number(depth.getText(), context.diagram().lengthUnit()));
            context.sheet().restyle();
        } catch (ParseException unreadable) {
            context.showError(unreadable.getMessage());
        }
        depth.setText(Numbers.format(plane.depth()));
    }

    private void takeOptions() {
        if (tools.getActiveTool() instanceof MemberTool tool) {
            tool.setChain(chain.getSelection());
            tool.setJoin(join.getSelection());
        }
        context.canvas().setFocus();
    }
}
