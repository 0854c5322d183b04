package org.tautline.editor.templates;

import java.util.List;
import java.util.stream.Stream;
import org.tautline.model.AreaLoad;
import org.tautline.model.AxialMember;
import org.tautline.model.CuttingList;
import org.tautline.model.FormFinding;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Prestress;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;

/** Shorthand for the analyses of a roof whose form is found from its prestress. */
final class FormBuilder {
    private static final TautlineFactory NEW = TautlineFactory.eINSTANCE;

    private final TemplateBuilder builder;
    private final FormFinding form = NEW.createFormFinding();

    FormBuilder(TemplateBuilder builder) {
        this.builder = builder;
        form.setId("form");
        builder.structure().getAnalyses().add(form);
    }

    /** A cable whose length the form finding gives. */
    AxialMember cable(String id, Node start, Node end, Section section) {
        return builder.member(NEW.createCatenaryCable(), id, section, List.of(start, end));
    }

    /** A prestress for some members, whose force is still to be set. */
    Prestress prestress(String note, List<AxialMember> members) {
        Prestress prestress = NEW.createPrestress();
        prestress.setNote(note);
        prestress.getMembers().addAll(members);
        form.getPrestresses().add(prestress);
        return prestress;
    }

    /** Snow on plan, on the cells that some members enclose. */
    AreaLoad snow(double pressure, Stream<? extends Member> members) {
        AreaLoad load = NEW.createAreaLoad();
        load.setPz(-pressure);
        load.setProjected(true);
        members.forEach(load.getMembers()::add);
        builder.loadCase("snow").getLoads().add(load);
        return load;
    }

    /** Adds the load cases on top of the form, a check of them, and a cutting list. */
    Structure finish(double preload) {
        builder.analysis().setStartFrom(form);
        CuttingList list = NEW.createCuttingList();
        list.setId("cutting");
        list.setStartFrom(form);
        list.setPreload(TemplateBuilder.tidy(preload));
        builder.structure().getAnalyses().add(list);
        return builder.structure();
    }
}
