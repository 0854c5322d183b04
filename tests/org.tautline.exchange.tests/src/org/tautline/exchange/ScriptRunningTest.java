package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.model.Structure;

/** Scripts that are run. Each test needs its interpreter on the path. */
class ScriptRunningTest extends ExchangeTestBase {
    @BeforeEach
    void allowRunning() {
        options = ImportOptions.DEFAULT.running(ImportOptions.TIME_LIMIT);
    }

    private static void need(String program) {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> new File(directory, program).canExecute()),
                program + " is not installed");
    }

    @Test
    void loopsAndSourcedFilesAreFollowed() throws IOException {
        need("tclsh");
        Structure cable = read(IMPORTS.resolve("cable-by-loop.tcl"));
        assertEquals(
                List.of(5, 4),
                List.of(cable.getNodes().size(), cable.getMembers().size()));
        assertHas(read(IMPORTS.resolve("stale-after-source.tcl")), "fx='250'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "x-UTF-16LE-BOM", "windows-1252"})
    void tclScriptGetsItsAnswersAndWritesOverNoResults(String encoding) throws IOException {
        need("tclsh");
        Path results = file("results.txt", "real");
        file("lib.tcl", "proc bar {a b} {\n element corotTruss $a $a $b 1 1\n element quad 9 1 2 3 4\n}");
        Structure model = read(
                Files.write(folder.resolve("s.tcl"), """
                source lib.tcl ;# Süd
                model basic -ndm 2 -ndf 2; node 1 2 0; node 2 [expr {[nodeCoord 1 1] + 5}] 0; fix 1 1 1; fix 2 0 1
                uniaxialMaterial Elastic 1 5000; bar {*}[getNodeTags]
                set pull 4; pattern Plain 1 Linear {load 2 $pull 0}
                integrator LoadControl 0.5; analysis Static
                while {[getTime] < 3} {analyze 1; puts -nonewline [nodeDisp 2]}
                set out [open results.txt w]; puts $out [nodeDisp 2 1]; close $out; wipe
                """.replace("\n", "\r\n").getBytes(encoding)));
        assertHas(model, "id='2' x='7'", "fx='12'", "<leftOut source='lib.tcl:3'");
        assertEquals(1, model.getOmissions().size());
        assertEquals("real", Files.readString(results));
    }

    @Test
    void pythonScriptIsFollowed() throws IOException {
        need("python3");
        Path results = file("results.txt", "real");
        file(
                "parts.py",
                "from openseespy.opensees import *\ndef bar(a, b):\n    element('corotTruss', a, a, b, 1.0, 1)\n");
        Path script = file("s.py", """
                import openseespy.opensees as ops
                import opsvis
                from parts import bar
                if __name__ == '__main__':
                    ops.model('basic', '-ndm', 2, '-ndf', 2)
                    for k in range(3):
                        ops.node(k, *[5.0 * k, 0])
                        ops.fix(k, k == 0, 1)
                    ops.uniaxialMaterial('Elastic', 1, 5000)
                    for k in ops.getNodeTags()[1:]:
                        bar(k - 1, k)
                    opsvis.plot_model()
                    ops.timeSeries('Linear', 1)
                    ops.pattern('Plain', 1, 1)
                    ops.load(2, ops.nodeCoord(2)[0], 0)
                    ops.integrator('LoadControl', 0.5)
                    print(ops.analyze(4))
                    open('results.txt', 'w').write('zeros')
                    print(1 / ops.nodeDisp(2, 1))
                """);
        Structure model = read(script);
        assertEquals(2 * 20 / 1000.0, solve(model).nodes().get(2).displacement().x(), 1e-9);
        assertHas(model, "<leftOut source='s.py:19'", "ZeroDivisionError");
        assertEquals("real", Files.readString(results));
        options = ImportOptions.DEFAULT;
        assertRefused(script, "s.py", "--run");
    }

    @Test
    void modelThatIsBuiltOnResultsSaysSo() throws IOException {
        need("tclsh");
        assertHas(
                read(file("s.tcl", "model basic -ndm 2; node 1 0 0; analyze 1\nnode 2 [nodeDisp 1 1] 1")),
                "<leftOut source='s.tcl:2'",
                "It got zeros");
    }

    @Test
    void scriptThatFailsOrNeverEndsIsRefused() throws IOException {
        need("tclsh");
        assertRefused(file("s.tcl", "model basic -ndm 2; node 1 0 0\nnode 2 $nowhere 1"), "s.tcl:2:", "nowhere");
        options = ImportOptions.DEFAULT.running(Duration.ofMillis(300));
        assertRefused(file("s.tcl", "after 100000"), "s.tcl", "stopped after 0.3 s");
    }
}
