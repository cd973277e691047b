package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.Engine;
import org.notchwork.PanelControl;
import org.notchwork.Piece;
import org.notchwork.cli.Cli;

/** What is read from each kind of panel, through the command and the API. */
class ControlsTest {
  private static final String ORCHESTRA = "instr 1\nout a(chnget:k(\"level\"))\nendin";

  @TempDir Path folder;

  private Path write(String panel, String orchestra) throws IOException {
    return Files.writeString(
        folder.resolve("p.csd"), Patches.csd(panel, Patches.HEADER + orchestra, "i 1 0 0.2"));
  }

  @Test
  void listsCabbagesControls() throws IOException {
    Files.writeString(folder.resolve("p.snaps"), Patches.SNAPS);
    assertThat(Cli.run("controls", write(Patches.CABBAGE, ORCHESTRA)).expect(0).out())
        .isEqualTo(
            """
            NAME     LABEL       KIND    VALUE    RANGE
            level    Out; level  slider  0.9      0 to 2 by 0.01
            wave                 menu    3        1=Saw, 2=4, 3=Pulse, wide, 4=2
            live     Live        button  on       0 or 1
            noise    Noise       button  off      0 or 1
            low                  slider  2        0 to 10
            high                 slider  7        0 to 10
            x                    slider  0.25     0 to 1
            y                    slider  -1       -5 to 5
            room                 menu    "Plate"  1=Hall, 2=Plate
            file     Open        file    ""
            step1                slider  3        0 to 9
            step2                slider  3        0 to 9
            presets              menu    "Loud"   1=Loud, 2=Soft

            Presets: Loud, Soft
            """);
  }

  @Test
  void listsCsoundQtsControlsEvenIfThePatchCannotBePlayed() throws IOException {
    Cli run =
        Cli.run("controls", write(Patches.CSOUNDQT, "instr 1\nnoSuchOpcode\nendin")).expect(0);
    assertThat(run.err()).contains("cannot be played", "noSuchOpcode");
    assertThat(run.out())
        .isEqualTo(
            """
            NAME     LABEL     KIND    VALUE    RANGE
            level    In & out  slider  0.375    0 to 2
            wave               menu    1        0=Saw, 1=Sine
            live               button  on       0 or 3
            x                  slider  0.25     0 to 1
            y                  slider  -1       -5 to 5
            On-Off   On / Off  button  off      0 or 1; sends i2 0 -1
            _Browse            file    "a.wav"

            Presets: Loud, Soft
            """);
  }

  @Test
  void aCsoundQtPatchWithAnExportedCabbageSectionIsCsoundQts() {
    String orchestra = "instr 1\nkLevel invalue \"level\"\nendin";
    Piece piece =
        Piece.fromCsd(Patches.csd(Patches.CSOUNDQT, orchestra, "") + Patches.CABBAGE).compile();
    assertThat(piece.controls().get(0).value()).isEqualTo(0.375);
  }

  @Test
  void listsAPanelThatHasNoInstrument() throws IOException {
    assertThat(Cli.run("controls", write(Patches.CSOUNDQT, "")).expect(0).out()).contains("On-Off");
  }

  @Test
  void listsFltksControlsAsJson() throws IOException {
    Path patch =
        write(
            "",
            """
            iTop = 4
            gkDepth, iDepth FLknob "Depth", 1, iTop * 2
            gkOn, iOn FLbutton "@> Play", 1, -1, 2, 9, 9, 0, 0, 0, 1, 0, -1
            FLsetVal_i 99, iDepth
            """
                + ORCHESTRA);
    assertThat(Cli.run("controls", patch, "--json").expect(0).out())
        .isEqualToIgnoringWhitespace(
            """
            {"controls": [
              {"name": "gkDepth", "label": "Depth", "kind": "slider", "min": 1.0, "max": 8.0,
               "items": [], "value": 8.0, "event": null, "step": 0.0, "skew": 0.0, "unit": ""},
              {"name": "gkOn", "label": "Play", "kind": "button", "min": -1.0, "max": 1.0,
               "items": [], "value": -1.0, "event": "i 1 0 -1", "step": 0.0, "skew": 1.0, "unit": ""}],
             "presets": []}
            """);
  }

  @Test
  void aHostSeesTheControlsAndItsOwnValueWins() throws IOException {
    Piece piece = Piece.fromFiles(write(Patches.CABBAGE, ORCHESTRA)).savedValues().compile();
    PanelControl level = piece.controls().get(0);
    assertThat(List.of(level.name(), level.kind(), level.maximum(), level.value()))
        .containsExactly("level", PanelControl.Kind.SLIDER, 2.0, (double) 0.9f);
    assertThat(piece.controls().get(8).text()).contains("Plate");
    try (Engine saved = piece.start();
        Engine changed = piece.start()) {
      changed.setChannel("level", 0.5);
      assertThat(saved.render()).containsExactly(0.9f, 0.9f);
      assertThat(changed.render()).containsExactly(0.5, 0.5);
    }
  }

  @Test
  void aHostMovesAnFltkWidgetByItsName() throws IOException {
    String orchestra =
        """
        gkLevel, iLevel FLknob "Level", 0, 9, 0
        gkOn, iOn FLbutton "On", 50, -10, 2, 9, 9, 0, 0, -1
        FLsetVal_i 3, iLevel
        instr 1
          out a(gkLevel + gkOn)
        endin
        """;
    double[] block = new double[1];
    try (Engine engine = Piece.fromFiles(write("", orchestra)).compile().start()) {
      engine.perform(block);
      assertThat(block).containsExactly(-7);
      engine.setChannel("gkLevel", 0);
      engine.setChannel("gkOn", 1);
      engine.perform(block);
      assertThat(block).containsExactly(50);
    }
  }

  static Stream<List<String>> damagedPanels() {
    String entity =
        "<!DOCTYPE a [<!ENTITY secret SYSTEM \"p.csd\">]><bsbObject>&secret;</bsbObject>";
    String bomb = "#define A " + "x".repeat(1 << 16) + "\nlabel " + "$A ".repeat(600);
    return Stream.of(
        List.of("<bsbPanel>\n" + entity + "</bsbPanel>", "no document type or entity"),
        List.of("<bsbPanel><bsbObject>\n</bsbPanel>", "does not close the open <bsbObject>"),
        List.of("<bsbPanel><bsbObject type=knob>", "<bsbObject> is damaged"),
        List.of("<bsbPanel>" + "<bsbObject>".repeat(99_999), "<bsbObject> is never closed"),
        List.of("<bsbPanel>" + "<a/>".repeat(1_000_001), "at most 1000000 XML elements"),
        List.of("<bsbPanel>" + "<bsbObject/>".repeat(20_001) + "</bsbPanel>", "20000 widgets"),
        List.of("<Cabbage>\nrslider channel(\"a\")\n", "has no </Cabbage>"),
        List.of("<Cabbage>\nbutton widgetArray(\"a\", 1e9)\n</Cabbage>\n", "20000 widgets"),
        List.of("<Cabbage>\n" + bomb + "\n</Cabbage>\n", "may expand to at most"),
        List.of("<Cabbage>\nform import(\"a.xml\")\n</Cabbage>\n", "import: cannot find 'a.xml'"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("damagedPanels")
  void aDamagedPanelIsNamedButStopsNoPlainRender(List<String> panelAndCause) throws IOException {
    Path patch = write(panelAndCause.get(0), ORCHESTRA);
    assertThat(Cli.run("controls", patch).expect(2).err()).contains("p.csd:", panelAndCause.get(1));
    Cli.run(patch, "-n").expect(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": {"level": oops}} | p.snaps:1:17: error: the presets are damaged
          {"a": {"level          | end inside a string
          <PRESETS><PRESET0>     | <PRESET0> is never closed
          """)
  void damagedPresetsStopOnlyThoseWhoWantThem(String snaps, String cause) throws IOException {
    Files.writeString(folder.resolve("p.snaps"), snaps);
    Path patch = write(Patches.CABBAGE, ORCHESTRA);
    assertThat(Cli.run(patch, "-n", "--preset", "a").expect(2).err()).contains(cause);
    Cli.run(patch, "-n", "--panel").expect(0);
  }
}
