package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tautline.solver.results.AnalysisResult;

class ReleasedRollerTest {
    /** The rope is let go, and can never be much tauter than the 8 kips with which it was put in. */
    @Test
    void ropeThatLosesItsHangerGainsNoEnergy() throws IOException {
        AnalysisResult result = PlaneModels.last(PlaneModels.solve("lengthUnit='ft' forceUnit='kip'", """
                <material id='m' elasticModulus='4176000'/>
                <section id='g' material='m' shape='tube' diameter='1.5' thickness='0.05' weight='0.11'/>
                <section id='r' material='m' area='0.005' weight='0.003'/>
                <node id='A'/><node id='B' x='30'/><node id='C' x='60'/>
                <node id='T' x='30' z='30'/><node id='P' z='40'/><node id='Q' x='60' z='40'/>
                <support node='A' fixed='ux uy uz rx'/><support node='C' fixed='uy uz'/>
                <support node='P' fixed='ux uy uz'/><support node='Q' fixed='ux uy uz'/>
                <member@SlidingCable id='rope' nodes='P T Q' section='r' given='tension' value='8'/>
                <member@Beam id='a' nodes='A B' section='g'/><member@Beam id='b' nodes='B C' section='g'/>
                <member@StraightCable id='hanger' nodes='B T' section='r'/>
                <analysis@TimeHistory id='loss' duration='0.3' remove='hanger'/>
                """));

        assertTrue(result.converged(), PlaneModels.warnings(result));
        assertTrue(result.lastState().orElseThrow().member(0).orElseThrow().governingTension() < 16);
    }
}
