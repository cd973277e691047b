package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Allocation;
import org.notchwork.testing.Checks;

/** --panel, --set and --preset, heard as one sample for each tenth of a second. */
class SettingsTest {
  private static final String FLTK =
      """
      gkLevel, giLevel FLslider "Level", 0, 2, 0
      gkOn, iOn FLbutton "On", 5, -1, 2, 9, 9, 0, 0, 0, 2, 0, 0.1
      FLsetVal_i 0.25, giLevel
      """;

  @TempDir Path folder;

  /** Instrument 1 plays an expression, after any other lines; instrument 2 adds 100. */
  private Path patch(String kind, String lines) throws IOException {
    Files.writeString(folder.resolve("p.snaps"), Patches.SNAPS);
    String panel =
        Map.of("cabbage", Patches.CABBAGE, "qt", Patches.CSOUNDQT).getOrDefault(kind, "");
    String code = lines.replace('\'', '"').replaceFirst("([^/]*)$", "out a($1)").replace('/', '\n');
    String orchestra =
        Patches.HEADER
            + (kind.equals("fltk") ? FLTK : "chnset 77, \"level\"\n")
            + "instr 1\n%s\nendin\ninstr 2\nout a(100)\nendin".formatted(code);
    return Files.writeString(folder.resolve("p.csd"), Patches.csd(panel, orchestra, "i 1 0 0.5"));
  }

  private Cli run(Path patch, String flags) {
    Stream<Object> words = Stream.of(patch, "--format=double", "-o", folder.resolve("o.wav"));
    return Cli.run(Stream.concat(words, Stream.of(flags.split(" +(?=--)"))).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cabbage | chnget:k('level')       | -d                           | 77 77 77 77 77
          cabbage | chnget:k('level')       | --panel                      | .9 .9 .9 .9 .9
          cabbage | chnget:k('level')       | --set=level=0@0,2@0.4        | 0 .5 1 1.5 2
          cabbage | chnget:k('level')       | --set=level=1@0.2,2@0.2      | .9 .9 2 2 2
          cabbage | chnget:k('level')       | --set=Out; level=1           | 1 1 1 1 1
          cabbage | chnget:k('level')       | --preset=soft                | .125 .125 .125 .125 .125
          cabbage | chnget:k('level')       | --set=level=1 --preset=1     | 1 1 1 1 1
          cabbage | chnget:k('y')           | --preset=Loud                | 2 2 2 2 2
          cabbage | chnget:k('wave')        | --set=wave=saw@0,Pulse, wide@0.3 | 1 1 1 3 3
          cabbage | chnget:k('wave')        | --set=wave="4"               | 2 2 2 2 2
          cabbage | chnget:k('live')        | --set=noise=1@0.2            | 1 1 0 0 0
          cabbage | chnget:k('HOST_BPM')    | --set=HOST_BPM=90            | 90 90 90 90 90
          cabbage | chnget:k('HOST_PPQ_POS') | --panel                     | 0 .2 .4 .6 .8
          cabbage | S1 chnget 'room'/strlenk(S1) | --set=room=Plate@0,1@0.1 | 5 4 4 4 4
          cabbage | S1 chnget 'file'/strlenk(S1) | --set=file=a@b.wav      | 0 7 7 7 7
          cabbage | k1 chnget 'level'/chnset k(2), 'level'/k1 | --panel    | .9 2 2 2 2
          cabbage | k1 chnget 'level'/chnset k(2), 'level'/k1 | --set=level=1 | 1 1 1 1 1
          cabbage | k1, k2 cabbageGetValue 'noise'/k2 | --set=noise=on     | 1 0 0 0 0
          qt      | invalue:k('level')      | -d                           | 0 0 0 0 0
          qt      | invalue:i('level') + chnget:k('live') | --panel        | 3.375 3.375 3.375 3.375 3.375
          qt      | invalue:k('wave')       | --set=wave=Saw@0.1           | 1 0 0 0 0
          qt      | invalue:k('wave')       | --set=On-Off=1@0.1,0@0.3     | 1 101 101 1 1
          qt      | invalue:k('level') + invalue:k('y') | --preset=5       | 5.5 5.5 5.5 5.5 5.5
          qt      | S1 invalue '_Browse'/strlen(S1) | --set=_Browse=long.wav | 8 8 8 8 8
          qt      | outvalue 'level', 9/invalue:k('level') | --panel       | 2 2 2 2 2
          qt      | outvalue 'level', 9/invalue:k('level') | --set=level=1 | 1 1 1 1 1
          qt      | outvalue '_SetPreset', 5/invalue:k('y') | --panel      | 4 4 4 4 4
          qt      | outvalue '_SetPresetIndex', 0/invalue:k('level') | --preset=Soft | .125 .125 .125 .125 .125
          fltk    | gkLevel + gkOn          | -d                           | -.75 -.75 -.75 -.75 -.75
          fltk    | gkOn                    | --set=gkOn=1@0.1,0@0.3       | -1 105 5 99 -1
          fltk    | gkOn                    | --set=gkOn=0                 | -1 -1 -1 -1 -1
          fltk    | FLsetVal_i 0, giLevel/gkLevel | --set=gkLevel=2@0,1@0.2 | 2 1.5 1 1 1
          none    | chnget:k('level')       | --set=level=-4@0,4@0.4       | -4 -2 0 2 4
          none    | S1 chnget 'name'/strlen(S1) | --set=name=a=b           | 3 3 3 3 3
          """)
  void sounds(String kind, String lines, String flags, String expected) throws IOException {
    run(patch(kind, lines), flags).expect(0);
    double[] values = Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Checks.samplesOf(folder.resolve("o.wav"))).containsExactly(values, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cabbage | chnget:k('level') | --set=levle=1         | 2 | nothing reads 'levle'; did you mean 'level'?
          cabbage | chnget:k('level') | --set=level=0@0,3@1   | 2 | 'level' goes from 0 to 2
          cabbage | chnget:k('level') | --set=level=NaN       | 2 | takes a number
          cabbage | chnget:k('level') | --set=level=1@2,1@1   | 2 | must not be negative or go back
          cabbage | chnget:k('level') | --set=level           | 2 | takes NAME=VALUE
          cabbage | chnget:k('level') | --set=low=1           | 2 | the orchestra never reads it
          cabbage | chnget:k('wave')  | --set=wave=5          | 2 | is one of 1 'Saw', 2 '4',
          cabbage | chnget:k('wave')  | --set=wave=4          | 0 | this picks '2'; for the item whose text is 4, give 2
          cabbage | chnget:k('live')  | --set=live=0.5        | 2 | is a button
          cabbage | chnget:k('level') | --preset=Lod          | 2 | choose from 'Loud', 'Soft'
          cabbage | chnget:k('level') | -d                    | 0 | such as 'level', that are 0 here as in Csound; --panel
          qt      | invalue:k('x')    | --set=x=0             | 0 | silent; these buttons are off: On-Off; press one as in --set On-Off=1
          fltk    | gkOn + 1          | -d                    | 0 | silent; these buttons are off: gkOn;
          none    | notnum()          | --panel               | 0 | silent; it can be played from a MIDI file, with -F
          fltk    | sqrt(-gkOn)       | --set=gkOn=1          | 0 | the output has turned to inf or NaN
          cabbage | S1 chnget 'file'/0 | --panel              | 0 | silent; no file is chosen, as by --set file=FILE
          fltk    | FLsetVal_i 0, giLevel/gkLevel | -d        | 0 | these sliders are at 0: gkLevel
          cabbage | SAll[] fillarray 'a'/S1 strcpyk SAll[chnget:k('noise') - 1]/1 | --panel | 0 | and reads as empty
          fltk    | gkLevel           | --set=gkLevel=3       | 2 | goes from 0 to 2
          fltk    | gkLevel           | --set=gklevel=1       | 2 | did you mean 'gkLevel'?
          none    | chnget:k('level') | --set=level=loud      | 2 | takes a number
          none    | 1                 | --set=level=1         | 2 | the piece reads no channel
          none    | 1                 | --preset=a            | 2 | it stores none
          """)
  void says(String kind, String lines, String flags, int status, String text) throws IOException {
    assertThat(run(patch(kind, lines), flags).expect(status).err()).containsOnlyOnce(text);
  }

  @Test
  void anIdentChannelChangesItsWidgetAndIsEmptied() throws IOException {
    String orchestra =
        """
        instr 1
          chnset "visible(0) value(2)", "looks"
        endin
        instr 2
          SLeft chnget "looks"
          out a(strlen(SLeft) * 100 + cabbageGet:i("level", "visible") * 10 + chnget:i("level"))
        endin
        """;
    String panel =
        "<Cabbage>\nhslider channel(\"level\") value(1) visible(1) identChannel(\"looks\")\n</Cabbage>\n";
    String csd = Patches.csd(panel, Patches.HEADER + orchestra, "i 1 0 0\ni 2 0 0.1\ni 2 13 0.1");
    try (Engine engine = Piece.fromCsd(csd).savedValues().compile().start()) {
      assertThat(engine.render()).startsWith(1911).endsWith(1);
    }
  }

  @Test
  void aScoreThatOnlyKeepsThePanelOpenEndsWithTheInput() throws IOException {
    String orchestra = Patches.HEADER + "instr 1\nout inch(1) * chnget:k(\"level\")\nendin";
    Path patch =
        Files.writeString(folder.resolve("p.csd"), Patches.csd("", orchestra, "i 1 0 604800"));
    SoundFormat format = new SoundFormat(Container.WAV, SampleFormat.DOUBLE, 10, 1);
    Path input = Checks.write(folder.resolve("i.wav"), format, new double[] {0.5, 0.25, 1});
    assertThat(run(patch, "--set=level=0.5 --input=" + input).expect(0).err())
        .contains("dry input");
    assertThat(Checks.samplesOf(folder.resolve("o.wav"))).containsExactly(0.25, 0.125, 0.5);
    Files.writeString(patch, Files.readString(patch).replace("-iadc", ""));
    assertThat(run(patch, "--panel").expect(2).err()).contains("keeps a panel open", "--duration");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cabbage | cabbageSet 1, 'level', 'alpha', 1/k1, k2 cabbageGetValue 'level'/k1 | level
          qt      | outvalue 'x', timeinsts()/invalue:k('level') + invalue:k('x')       | level
          fltk    | FLsetVal 1, 1, giLevel/gkLevel                                      | gkLevel
          """)
  void aGlideAllocatesNothing(String kind, String lines, String name) throws IOException {
    Path patch = patch(kind, lines);
    Files.writeString(patch, Files.readString(patch).replace("i 1 0 0.5", "i 1 0 z"));
    double[] block = new double[1];
    try (Engine engine =
        Piece.fromFiles(patch).flags("--set=" + name + "=0@0,2@1e6").compile().start()) {
      Runnable blocks =
          () -> {
            for (int i = 0; i < 1000; i++) {
              engine.perform(block);
            }
          };
      assertThat(Allocation.bytesOf(blocks)).isZero();
      assertThat(block[0]).isPositive();
    }
  }

  @Test
  void aPhaserThatGetsItsOrderByReinitIsNotCalledSilent() throws IOException {
    String lines =
        "k1 chnget 'wave'/if changed(k1) == 1 then/reinit again/endif/again:"
            + "/a1 phaser1 a(1), 2, k1, 0/k(a1)";
    assertThat(run(patch("cabbage", lines), "--panel").expect(0).err()).doesNotContain("warning");
    assertThat(run(patch("cabbage", lines), "-d").expect(0).err()).contains("the order is 0");
  }
}
