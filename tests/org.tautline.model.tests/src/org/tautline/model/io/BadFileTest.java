package org.tautline.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.model.Samples;
import org.tautline.model.Structure;
import org.tautline.model.meta.Values;
import org.tautline.model.validation.Validator;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class BadFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <node id='D' x='1,5'/>                        | decimal point
            <node id='D' x='1d'/>                         | "1d" is not a number
            <node id='D' x='0x10'/>                       | not a number
            <node id='D' x=''/>                           | not a number
            <node id='D' X='1'/>                          | Did you mean "x"?
            <node id='D' x='1' x='2'/>                    | not well formed
            <node id='D' x=1/>                            | not well formed
            <nod id='D'/>                                 | Did you mean "node"?
            node id='D'/>                                 | outside any attribute
            <support node='A' fixed='ux uw'/>             | "uw" is not one of ux
            <member id='m'/>                              | no xsi:type
            <member@Catenary id='m'/>                     | not a type of member
            <member@CatenaryCabel id='m'/>                | Did you mean "taut:CatenaryCable"?
            <member@NodeLoad id='m'/>                     | not a type of member
            <member@Cable id='m'/>                        | not a type of member
            <member@CustomMember id='m'/>                 | not a type of member
            <member xsi:type='x:Bar' id='m'/>             | not declared
            <member@Beam id='m' given='tension'/>         | no attribute "given"
            <member@Beam id='m' divisions='2.5'/>         | not a whole number
            <member@Beam id='m' divisions='99999999999'/> | at most 1000
            <member@Bar id='m'><nodes href='o#A'/></member> | another file
            <analysis@SeriesAnalysis id='a' sag='yes'/>   | true or false
            <node id='D' note='&ext;'/>                   | not well formed
            """)
    void faultGetsItsLineAndCause(String element, String cause) {
        assertRefused(Samples.text(element), "m.taut:10: error: ", cause);
    }

    @Test
    void wrongRootsAndUnitsAreNamed() {
        assertRefused("", "m.taut:1:", "empty");
        assertRefused("<html/>", "m.taut:1:", "not a Tautline model");
        assertRefused(Samples.text("").replace("model:1", "model:2"), "m.taut:3:", "newer");
        assertRefused(Samples.text("").replace("\"kN\"", "\"KN\""), "m.taut:3:", "Did you mean \"kN\"?");
        assertRefused(Samples.text("").replace("UTF-8", "klingon"), "m.taut:1:", "klingon");
    }

    @Test
    void externalEntityIsNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "contents");
        String doctype = "?>\n<!DOCTYPE s [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
        assertRefused(Samples.text("&e;").replace("?>", doctype), "m.taut:2:", "DOCTYPE");
    }

    @Test
    void deepNestingAndEndlessErrorsStop() {
        assertRefused(
                Samples.text("<member xmlns:g='urn:g' xsi:type='g:S'>" + "<a>".repeat(100_000)),
                "m.taut:10:",
                "nested deeper");
        assertRefused(Samples.text("<nod/>".repeat(100_000)), "m.taut:10:", "too many errors");
    }

    @Test
    void bytesOfAnotherEncodingGetTheirLine() {
        byte[] latin = Samples.text("<node id='Süd'/>").getBytes(StandardCharsets.ISO_8859_1);
        String message = assertThrows(UnreadableFileException.class, () -> TautFile.read(latin, "m"))
                .getMessage();
        assertTrue(message.startsWith("m:10: error: The text is not valid UTF-8"), message);
    }

    @Test
    void missingFileAndFolderAreToldApart() {
        assertTrue(assertThrows(UnreadableFileException.class, () -> TautFile.read(folder))
                .getMessage()
                .contains("folder, not"));
        assertTrue(assertThrows(UnreadableFileException.class, () -> TautFile.read(folder.resolve("no")))
                .getMessage()
                .contains("no such file"));
    }

    /** What is accepted must be saved with every attribute as an independent parser sees it in the mutant. */
    @Test
    void mutatedFileIsRefusedWithALineOrReadFaithfully() throws Exception {
        Random random = new Random(1976);
        List<Path> cases = Samples.validCases().stream()
                .filter(file -> file.toFile().length() < 4000)
                .toList();
        int accepted = 0;
        for (int run = 0; run < 4000; run++) {
            String text = mutate(Files.readString(cases.get(random.nextInt(cases.size()))), random);
            try {
                Structure model = Samples.read(text);
                Validator.declared()
                        .validate(model)
                        .forEach(problem ->
                                assertTrue(problem.line() > 0 && !"unchecked".equals(problem.rule()), problem + text));
                assertEquals(attributes(text), attributes(Samples.saved(model)), text);
                accepted++;
            } catch (UnreadableFileException refused) {
                assertTrue(refused.causes().get(0).line() > 0, text);
                assertFalse(refused.getMessage().matches("(?s).*(Exception|null).*"), refused.getMessage());
            }
        }
        assertTrue(accepted > 500 && accepted < 3500, "accepted " + accepted);
    }

    private static String mutate(String text, Random random) {
        int at = random.nextInt(text.length());
        int quote = Math.max(text.indexOf("=\"", at), text.indexOf("=\"")) + 2;
        List<String> values =
                List.of("", "0", "-1", "NaN", "1e308", "1e-320", "A", "A A", "x#y", "2147483648", "rope", "taut:Beam");
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(6)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> {
                return text.substring(0, at)
                        + "<>\"&/ -.e1x\u0000é".charAt(random.nextInt(13))
                        + text.substring(at + random.nextInt(2));
            }
            case 3 -> {
                return text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(30)));
            }
            default -> {
                return text.substring(0, quote)
                        + values.get(random.nextInt(values.size()))
                        + text.substring(text.indexOf('"', quote));
            }
        }
        return String.join("\n", lines);
    }

    private static List<String> attributes(String text) throws Exception {
        NodeList elements = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getElementsByTagName("*");
        List<String> all = new ArrayList<>();
        for (int i = 0; i < elements.getLength(); i++) {
            Element element = (Element) elements.item(i);
            for (int k = 0; k < element.getAttributes().getLength(); k++) {
                String name = element.getAttributes().item(k).getNodeName();
                String value = String.join(" ", Values.words(element.getAttribute(name)));
                if (!value.isEmpty() && !name.startsWith("xmlns")) {
                    all.add(element.getTagName() + " " + name + "="
                            + value.replaceAll("^0$", "false").replaceAll("^1$", "true"));
                }
            }
        }
        return all;
    }

    private static void assertRefused(String text, String start, String cause) {
        String message = assertThrows(UnreadableFileException.class, () -> Samples.read(text))
                .getMessage();
        assertTrue(message.startsWith(start) && message.contains(cause), message);
    }
}
