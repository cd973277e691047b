package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.PanelControl;
import org.notchwork.Piece;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

/** What panels take from other files and give their orchestras, against the front ends' manuals. */
class PanelFeaturesTest {
  private static final String PRESET_MENU =
      "rslider channel('g') range(0, 1, 0.25)/combobox channel('pick') populate('*.snaps')";
  private static final String PLANT =
      """
      <?xml version="1.0"?>
      <plant><namespace>my</namespace><name>Pair</name>
      <cabbagecode>
      image bounds(0, 0, 9, 9) {
      rslider channel("Low") range(0, 9, 2)
      }
      </cabbagecode>
      <csoundcode>
      opcode Half, k, S
      xout (1 < 2 ? chnget:k(strcat(xin:S(), $quote;Low$quote;)) / 2 : 0)
      endop
      </csoundcode></plant>
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeNeighbours() throws IOException {
    Files.writeString(
        folder.resolve("knobs.inc"), "#define KNOB range(0, 10, 4)\nrslider channel(\"b\") $KNOB");
    Files.writeString(folder.resolve("pair.plant"), PLANT);
    Files.writeString(folder.resolve("tones.txt"), "Soft\r\nHard\r\nWide \r\n");
    Files.createDirectory(folder.resolve("takes"));
    for (String name : List.of("second.wav", "first.wav", "notes.txt")) {
      Files.createFile(folder.resolve("takes").resolve(name));
    }
    Files.writeString(
        folder.resolve("p.snaps"),
        """
        {"Cool": {"g": 0.5, "cabbageJSONData": "{\\"depth\\": 2}"},
         "Warmer": {"g": 0.75, "cabbageJSONData": {"depth": 6, "word": "123", "row": [7, 8], "words": ["a", "bcd"]}}}
        """);
  }

  private static String lines(String text) {
    return text.replace('\'', '"').replace("/", "\n");
  }

  /** Instrument 1 plays the last of some lines. */
  private Path patch(String panel, String code) throws IOException {
    String section =
        panel.startsWith("<") ? panel : "<Cabbage>\n" + lines(panel) + "\n</Cabbage>\n";
    String orchestra =
        Patches.HEADER
            + "instr 1\n"
            + lines(code.replaceFirst("([^/]*)$", "out a($1)"))
            + "\nendin";
    return Files.writeString(folder.resolve("p.csd"), Patches.csd(section, orchestra, "i 1 0 0.3"));
  }

  private Cli run(Path patch, String flags) {
    Stream<Object> words = Stream.of(patch, "--format=double", "-o", folder.resolve("o.wav"));
    return Cli.run(Stream.concat(words, Stream.of(flags.split(" "))).toArray());
  }

  private void assertPlays(Path patch, String flags, String expected) throws IOException {
    run(patch, flags).expect(0);
    double[] values = Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Checks.samplesOf(folder.resolve("o.wav"))).containsExactly(values, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          form/#define NAME Soft                | strlen('$NAME')               | --panel | 4 4 4
          form/#define N 3                      | $N                            | --panel --omacro:N=5 | 5 5 5
          form/#define ON | i1 = 1/#ifdef ON/i1 = 2/#end/i1                     | --panel | 2 2 2
          form/#define ON | i1 = 1/#ifdef ON/i1 = 2/#end/i1                     | -d      | 1 1 1
          form/#define LOOK text('a')           | strlen($LOOK)                 | --panel | 9 9 9
          form import('knobs.inc')/rslider channel('a') $KNOB | chnget:k('a') + chnget:k('b') | --panel | 8 8 8
          form import('pair.plant')/Pair channel('x') namespace('my') | Half('x') | --set=xLow=6@0.1 | 1 3 3
          combobox channel('t') file('tones.txt') value(2) | chnget:k('t')      | --set=t=Wide@0.1 | 2 3 3
          combobox channel('t') items:2('A', 'a', 'b') items:1('B', 'c') | chnget:k('t') | --set=t=c | 3 3 3
          listbox channel('t') populate('*.wav', 'takes') | chnget:k('t')       | --set=t=second@0.1 | 1 2 2
          combobox channel('t') channelType('string') populate('*.wav', 'takes') value('second.wav') | strlen(chnget:S('t')) | --panel | 6 6 6
          rslider channel('n') range(1, 9, 1, 1, 2) | chnget:k('n')             | --set=n=3.9 | 3 3 3
          rslider channel('n') range(0, 9, 0, 1, 1) | chnget:k('n')             | --set=n=0@0,2@0.3 | 0 1 1
          """)
  void cabbage(String panel, String code, String flags, String expected) throws IOException {
    assertPlays(patch(panel, code), flags, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          chnget:k('g') + strlen(chnget:S('pick'))      | --panel                        | 4.25 4.25 4.25
          chnget:i('g') + strlen(chnget:S('pick'))      | --set=pick=Warmer              | 6.75 6.75 6.75
          chnget:i('g') + strlen(chnget:S('pick'))      | --preset=Warmer                | 6.75 6.75 6.75
          chnget:k('g')                                 | --set=pick=Cool@0,Warmer@0.2   | .5 .5 .75
          chnget:k('g')                                 | --set=g=1 --set=pick=Warmer    | 1 1 1
          cabbageGetStateValue:k('depth')               | --set=pick=Cool@0.1,Warmer@0.2 | 0 2 6
          cabbageHasStateData:k()                       | --set=pick=Cool@0.1            | 0 1 1
          strlen(cabbageGetStateValue:S('word'))        | --preset=Warmer                | 3 3 3
          iRow[] cabbageGetStateValue 'row'/iRow[1]     | --preset=Warmer                | 8 8 8
          SAll[] cabbageGetStateValue 'words'/strlen(SAll[1]) | --preset=Warmer          | 3 3 3
          """)
  void presets(String code, String flags, String expected) throws IOException {
    assertPlays(patch(PRESET_MENU, code), flags, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          S1[] strToArray 'a, b, c', ', '/prints '<%d %s>', lenarray(S1), S1[2] | <3 c>
          S1[] strToArray '.a..b.', '.'/prints '<%d %s%s>', lenarray(S1), S1[2], S1[3] | <4 b>
          S1[] strToArray '', ','/prints '<%d>', lenarray(S1)          | <0>
          S1[] strToArray 'ab', ''/prints '<%s>', S1[0]                | <ab>
          S1 strRemove 'banana', 'an'/prints '<%s>', S1                | <ba>
          S1 strRemove 'banana', 'a', 2/prints '<%s>', S1              | <bnna>
          S1 strRemove 'aabb', 'ab'/prints '<%s>', S1                  | <ab>
          """)
  void cabbagesStrings(String code, String printed) throws IOException {
    Cli run = run(patch("form", code + "/1"), "--panel").expect(0);
    assertThat(run.out() + run.err()).contains(printed);
  }

  @Test
  void aLatencyOfMinusOneRunsASampleAtATime() throws IOException {
    Path patch = patch("form latency(-1)", "ksmps");
    Files.writeString(patch, Files.readString(patch).replace("ksmps = 1", "ksmps = 3"));
    assertPlays(patch, "--panel", "1 1 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[/{'type': 'form'}/]", "{/'widgets': []}"})
  void cabbage3IsRefusedByName(String json) throws IOException {
    Path patch = patch(json, "chnget:k('gain')");
    assertThat(run(patch, "--panel").expect(2).err()).contains("Cabbage 3");
    assertThat(Cli.run("controls", patch).expect(2).err()).contains("Cabbage 3");
  }

  @Test
  void aPanelReadsOnlyWhereItsPieceMay() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    Path patch =
        patch(
            "combobox channel('t') file('tones.txt')/combobox channel('u') populate('*.wav', 'takes')",
            "1");
    assertThat(Piece.fromFiles(patch).compile().controls()).allMatch(it -> !it.items().isEmpty());
    assertThat(Piece.fromFiles(patch).readOnlyFrom(elsewhere).compile().controls())
        .hasSize(2)
        .allMatch(it -> it.items().isEmpty());
  }

  private static String object(String type, int x, int y, String rest) {
    return "<bsbObject type='%s'><x>%d</x><y>%d</y><width>90</width><height>20</height>%s</bsbObject>\n"
        .formatted(type, x, y, rest);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Three=1|3 3 3",
        "pad=3|3 3 3",
        "pad=1|1 1 1",
        "One=1@0.1|0 1 1",
        "pad=2@0,3@0.2|2 2 3"
      })
  void csoundQtsButtonsShareAChannel(String setting, String expected) throws IOException {
    StringBuilder panel = new StringBuilder("<bsbPanel>\n");
    int value = 0;
    for (String text : List.of("One", "Two", "Three")) {
      panel.append(
          object(
              "BSBButton",
              0,
              0,
              "<objectName>pad</objectName><pressedValue>"
                  + ++value
                  + "</pressedValue><text>"
                  + text
                  + "</text>"));
    }
    assertPlays(patch(panel + "</bsbPanel>", "invalue:k('pad')"), "--set=" + setting, expected);
  }

  @Test
  void aButtonWithNoTextIsNamedAfterTheLabelBesideIt() throws IOException {
    String button = "<type>event</type><eventLine>i1 0 %s</eventLine>";
    Path patch =
        patch(
            "<bsbPanel>\n"
                + object("BSBLabel", 0, 0, "<label>Long one</label>")
                + object("BSBLabel", 100, 0, "<label>Short</label>")
                + object("BSBButton", 0, 25, button.formatted(0.2))
                + object("BSBButton", 100, 25, button.formatted(0.1))
                + object("BSBButton", 500, 25, button.formatted(0.3))
                + "</bsbPanel>",
            "1");
    assertThat(Piece.fromFiles(patch).compile().controls())
        .extracting(PanelControl::name)
        .containsExactly("Long-one", "Short", "button-3");
    assertPlays(patch, "--set=Short=1", "2 1 1");
    assertPlays(patch, "--set=button-2=1", "2 1 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out oscil(1, 1, i(gkTable))|true",
        "out soundin:a(\"gone.wav\")|false",
        "out oscil(1, 1, 9)|false"
      })
  void aLaterPressIsSuggestedOnlyIfItHelps(String line, boolean helps) throws IOException {
    String orchestra =
        Patches.HEADER
            + "gkOn, iOn FLbutton \"On\", 1, 0, 2, 9, 9, 0, 0, 0, 2, 0, 1\ngkTable init 9\n"
            + "instr 1\ngkTable = ftgen(1, 0, 8, 10, 1)\nendin\ninstr 2\n"
            + line
            + "\nendin";
    Path patch = Files.writeString(folder.resolve("p.csd"), Patches.csd("", orchestra, "i 1 0 1"));
    String err = run(patch, "--set=gkOn=1").expect(1).err();
    assertThat(err.contains("try --set gkOn=1@0.2")).as(err).isEqualTo(helps);
  }
}
