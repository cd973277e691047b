package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.analysis.PhaserResponse;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.testing.Checks;

class ResponseAndDesignTest {
  private static final double AGREEMENT_HZ = 0.05;

  @TempDir Path folder;

  /** Each frequency must be a dip of real Csound's impulse response, and there must be no other. */
  private void assertNotchesInCsound(String lines, double[] notches) throws IOException {
    Path piece =
        Cli.csd(
            folder,
            "",
            "sr = 44100\nksmps = 10\n0dbfs = 1\ninstr 1\naIn mpulse 1, 0\n"
                + lines
                + "\nout aOut\nendin",
            "i 1 0 0.5");
    Path sound =
        Checks.liveCsound()
            .render(
                new PieceFiles(List.of(piece), "piece"),
                folder.resolve("impulse.wav"),
                Duration.ofSeconds(60))
            .sound();
    double[] impulse = Checks.samplesOf(sound);
    for (double hertz : notches) {
      assertThat(gain(impulse, hertz))
          .isLessThan(gain(impulse, hertz - AGREEMENT_HZ))
          .isLessThan(gain(impulse, hertz + AGREEMENT_HZ));
    }
    double[] curve =
        IntStream.range(0, 1000)
            .mapToDouble(i -> gain(impulse, 10 * Math.pow(2205, i / 999.0)))
            .toArray();
    assertThat(
            IntStream.range(1, 999).filter(i -> curve[i] < curve[i - 1] && curve[i] < curve[i + 1]))
        .hasSize(notches.length);
  }

  private static double gain(double[] impulse, double hertz) {
    double cosine = Math.cos(2 * Math.PI * hertz / 44100);
    double sine = Math.sin(2 * Math.PI * hertz / 44100);
    double real = 0;
    double imaginary = 0;
    for (double sample : impulse) {
      double turned = real * cosine - imaginary * sine + sample;
      imaginary = real * sine + imaginary * cosine;
      real = turned;
    }
    return Math.hypot(real, imaginary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "phaser1 --freq 1000 --order 4|phaser1 aIn, 1000, 4, 0",
        "phaser1 --freq 5600 --order 7|phaser1 aIn, 5600, 7, 0",
        "phaser1 --freq 700 --order 5 --feedback -0.6|phaser1 aIn, 700, 5, -0.6",
        "phaser1 --freq 700 --order 12 --feedback 0.7|phaser1 aIn, 700, 12, 0.7",
        "phaser2 --freq 100 --order 8 --q 0.5|phaser2 aIn, 100, 0.5, 8, 1, 1, 0",
        "phaser2 --freq 300 --order 3 --q 4 --mode 2 --sep 2.5 --feedback 0.4|phaser2 aIn, 300, 4, 3, 2, 2.5, 0.4"
      })
  void responseAgreesWithCsound(String options, String call) throws IOException {
    double[] notches =
        Cli.run((Object[]) ("response --json " + options).split(" "))
            .expect(0)
            .numbers("notches_hz");
    assertNotchesInCsound("aWet " + call + "\naOut = aIn + aWet", notches);
  }

  @Test
  void theLinesOfADesignPutTheNotchesThereInCsound() throws IOException {
    assertNotchesInCsound(
        Cli.run("design", "--notches", "220,700,2500", "--q", 1).expect(0).out(),
        new double[] {220, 700, 2500});
  }

  @Test
  void givesTheKnownFigures() {
    assertThat(
            Cli.run("design", "--notches", "200,800,3200", "--q", 1, "--json")
                .expect(0)
                .numbers("sections_hz"))
        .containsExactly(new double[] {205.2, 716.2, 2517.7}, within(AGREEMENT_HZ));
    assertThat(
            Cli.run("response", "phaser1", "--freq=5600", "--order=2", "--json")
                .numbers("notches_hz"))
        .containsExactly(
            new double[] {44100 / Math.PI * Math.atan(Math.PI * 5600 / 44100)}, within(1e-4));
    assertThat(
            Cli.run("response", "phaser1", "--freq=100", "--order=4999", "--json")
                .numbers("notches_hz"))
        .hasSize(2499);
    assertThat(
            Cli.run("response", "phaser1", "--freq=100", "--order=4", "--feedback=1.1")
                .expect(0)
                .out())
        .contains("UNSTABLE");
  }

  @Test
  void refusesAModeBetweenTheTwo() {
    assertThat(
            Cli.run("response", "phaser2", "--freq=100", "--order=4", "--mode=1.9").expect(2).err())
        .contains("1 or 2, not 1.9");
  }

  @Test
  void givesTheLowestQThatHasASolution() {
    String harmonics = "--notches=100,200,300,400,500,600,700,800";
    double lowest =
        Cli.run("design", harmonics, "--q=0.5", "--json").expect(1).numbers("lowest_q")[0];
    double[] sections =
        Cli.run("design", harmonics, "--q", lowest, "--json").expect(0).numbers("sections_hz");
    assertThat(
            PhaserResponse.ofSections(44100, sections, lowest).notches().stream()
                .mapToDouble(PhaserResponse.Notch::hertz)
                .toArray())
        .containsExactly(new double[] {100, 200, 300, 400, 500, 600, 700, 800}, within(0.001));
    Cli.run("design", harmonics, "--q", lowest * 0.98).expect(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"phaser1 --freq 900 --order 6", "lofi"})
  void drawsAPictureAndWritesItsNumbers(String subject) throws IOException {
    List<Object> arguments =
        new ArrayList<>(
            List.of(
                "response", "--plot", folder.resolve("p.png"), "--csv", folder.resolve("p.csv")));
    arguments.addAll(List.of(subject.split(" ")));
    Cli.run(arguments.toArray()).expect(0);
    assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(960);
    assertThat(Files.readAllLines(folder.resolve("p.csv")))
        .hasSizeGreaterThan(2000)
        .first()
        .asString()
        .contains("frequency_hz,magnitude_db");
  }
}
