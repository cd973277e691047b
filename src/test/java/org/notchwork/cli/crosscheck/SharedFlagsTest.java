package org.notchwork.cli.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

class SharedFlagsTest {
  private static final String CSOUND_QT =
      """
      <bsbPanel>
      <bsbObject type="BSBKnob"><objectName>level</objectName><minimum>0</minimum><maximum>0.5</maximum><value>0.1</value></bsbObject>
      <bsbObject type="BSBKnob"><objectName>pitch</objectName><minimum>100</minimum><maximum>900</maximum><value>300</value></bsbObject>
      <bsbObject type="BSBButton"><objectName>play</objectName><type>event</type><pressedValue>1</pressedValue><eventLine>i 1 0 -1</eventLine></bsbObject>
      </bsbPanel>
      """;

  @TempDir Path folder;

  @BeforeEach
  void needsCsound() {
    Checks.liveCsound();
  }

  private Path piece(String orchestra, String score, String panel) throws IOException {
    return Files.writeString(folder.resolve("piece.csd"), Checks.csd("", orchestra, score) + panel);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--panel -r 22050",
        "--preset Vibe --set centre=200@0,2000@0.2 --set notches=Two@0.05,Six@0.1 --set on=0@0.15"
      })
  void aCabbagePatchIsCheckedOnARecording(String flags) throws IOException {
    double[] saw = IntStream.range(0, 20_006).mapToDouble(i -> i % 301 / 600.0).toArray();
    Path sound =
        Checks.write(
            folder.resolve("a take.wav"),
            new SoundFormat(Container.WAV, SampleFormat.FLOAT, 44100, 2),
            saw);
    Cli.run("crosscheck", "examples/swirl-patch.csd", "--flags", "-i '" + sound + "' " + flags)
        .expect(0);
  }

  @Test
  void aCsoundQtPatchIsPlayedByItsButton() throws IOException {
    String orchestra =
        "0dbfs = 1\ninstr 1\noutvalue \"level\", 2\nkPitch invalue \"pitch\"\nout oscili(invalue:k(\"level\"), kPitch + i(kPitch))\nendin";
    Path piece = piece(orchestra, "f 0 3600", CSOUND_QT);
    assertThat(Cli.run("crosscheck", piece, "--flags", "--panel --duration 0.2").expect(1).out())
        .contains("1 silent");
    Cli.run(
            "crosscheck",
            piece,
            "--flags",
            "--duration 0.2 --set play=1@0.05,0@0.15 --set pitch=200@0,400@0.2")
        .expect(0);
  }

  @Test
  void bothSidesTakeRatesAndMacros() throws IOException {
    Path piece =
        piece(
            "0dbfs = 1\ninstr 1\nout oscili(ksmps / 100, $PITCH)\nendin", "i 1 0.0013 $LENGTH", "");
    String flags =
        "-r 8000 --ksmps=20 --sample-accurate \"--omacro:PITCH=200 + 1\" --smacro:LENGTH=0.1";
    Cli.run("crosscheck", piece, "--flags", flags).expect(0);
  }

  @Test
  void aFrontEndsOpcodeIsRefusedByName() throws IOException {
    Path piece =
        piece(
            "gkLevel, iHandle FLknob \"Level\", 0, 1, 0, 1, -1, 50, 0, 0\ninstr 1\nout a(gkLevel)\nendin",
            "i 1 0 0.01",
            "");
    assertThat(Cli.run("crosscheck", piece, "--flags", "--panel").expect(1).out())
        .contains("unsupported", "Csound cannot be given 'FLknob'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "-o out.wav|cannot take -o",
        "-i adc|cannot take -i adc",
        "--write-in here|cannot take --write-in",
        "--pannel|unknown flag --pannel",
        "-r 8000 other.csd|only flags, not 'other.csd'",
        "-i 'guitar.wav|never closed"
      })
  void whatCannotBeCheckedIsRefusedByName(String flags, String message) {
    assertThat(Cli.run("crosscheck", "examples", "--flags", flags).expect(2).err())
        .contains(message);
  }
}
