package org.tautline.bench;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tautline.model.AxialMember;
import org.tautline.model.FormFinding;
import org.tautline.model.Node;
import org.tautline.model.Prestress;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.validation.CheckedModel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;

/** The form of the large net from a flat drawing, under the snow of its static solve, against that solve. */
final class FormRow implements Row {
    private static final int ROUNDS = 2;
    private static final double MOST = 2;

    @Override
    public String title() {
        return "form finding of a net with " + SaddleNet.LARGE.unknowns() + " unknowns";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        for (String type : List.of(SaddleNet.STRAIGHT, SaddleNet.CATENARY)) {
            CheckedModel statics = CheckedModel.read(SaddleNet.LARGE.model(lab, type));
            CheckedModel form = CheckedModel.of(
                    flat(CheckedModel.read(SaddleNet.LARGE.model(lab, type)).structure()));
            double[] times = Lab.leastTimes(
                    ROUNDS,
                    () -> Lab.solve(form, Options.DEFAULT, Monitor.NONE),
                    () -> Lab.solve(statics, Options.DEFAULT, Monitor.NONE));
            sheet.ratio("form finding / static solve, " + type, times[0], times[1], "s", MOST);
        }
    }

    /** The net with its free nodes drawn level, and its tension as the horizontal tension of a form finding. */
    private static Structure flat(Structure net) {
        Set<Node> supported = net.getSupports().stream().map(Support::getNode).collect(Collectors.toSet());
        net.getNodes().stream().filter(node -> !supported.contains(node)).forEach(node -> node.setZ(0));
        Prestress prestress = TautlineFactory.eINSTANCE.createPrestress();
        prestress.setHorizontalTension(SaddleNet.LARGE.tension());
        prestress
                .getMembers()
                .addAll(net.getMembers().stream().map(AxialMember.class::cast).toList());
        FormFinding form = TautlineFactory.eINSTANCE.createFormFinding();
        form.setId("form");
        form.getPrestresses().add(prestress);
        form.getApplies()
                .addAll(List.copyOf(((StaticAnalysis) net.getAnalyses().get(0))
                        .getStages()
                        .get(0)
                        .getApplies()));
        net.getAnalyses().set(0, form);
        return net;
    }
}
