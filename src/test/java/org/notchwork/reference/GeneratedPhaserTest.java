package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.cli.crosscheck.Judge;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.testing.Checks;

/** Seeded orchestras over the phasers' whole range, and what they have beyond Csound 6.18.1. */
class GeneratedPhaserTest {
  private static final String HEADER =
      "sr = 8000\nksmps = %s\n0dbfs = 1\ninstr 1\naIn phasor 110, -1\n";

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rounds", 24));
  }

  private static Object pick(Random random, Object... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nullsAgainstLiveCsound(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    String orchestra =
        """
        sr = %s
        ksmps = %s
        nchnls = 2
        0dbfs = 1
        instr 1
          aIn phasor 97 + p2 * 500, -1
          kSweep oscili p4 * 0.8, 7
          aOne phaser1 aIn - 0.5, p4 + kSweep, p5, p6, p7
          aTwo phaser2 aIn - 0.5, p4 + kSweep, p8, 1 + p5 / 2, p9, p10, p6
          outs aOne, aTwo
        endin
        """
            .formatted(pick(random, 8000, 22050, 44100, 96000), pick(random, 1, 7, 10, 64));
    StringBuilder score = new StringBuilder();
    for (int note = 0; note < 8; note++) {
      int mode = 1 + random.nextInt(2);
      Object order =
          mode == 1
              ? pick(random, 1, 2.5, 4, 5, 6, 8, 13, 64, 301)
              : pick(random, 1, 3.5, 4, 6, 8, 15);
      score.append(
          Stream.of(
                  "i",
                  pick(random, 1, 1.1, 1.2),
                  note * 0.02,
                  pick(random, 0.015, 0.05, -0.02),
                  pick(random, 80, 700, -1500, 5000),
                  order,
                  pick(random, 0, 0.5, -0.9),
                  pick(random, 0, 1),
                  pick(random, 0.3, 1, 20),
                  mode,
                  pick(random, 0.6, 1, 1.4))
              .map(String::valueOf)
              .collect(Collectors.joining(" ", "", "\n")));
    }
    Path piece =
        Files.writeString(
            folder.resolve("generated.csd"),
            Checks.csd(seed % 4 == 3 ? "--sample-accurate" : "", orchestra, score + "f 0 0.2"));
    Checks.assertNulls(Checks.liveCsound(), Checks.NULL_DB, piece);
  }

  @Test
  void audioRateParametersEqualCsoundsAtKsmpsOne() throws IOException {
    String body =
        "aOne phaser1 aIn, 900 + 2000 * xUp, 6, xUp\naTwo phaser2 aIn, 400 + 900 * xUp, 1 + xUp, 3, 2, 2 - xUp, xUp\nout aOne + aTwo\nendin";
    Path theirs =
        Files.writeString(
            folder.resolve("k.csd"),
            Checks.csd(
                "",
                HEADER.formatted(1)
                    + "aUp oscili 0.3, 9\nkUp downsamp aUp\n"
                    + body.replace("xUp", "kUp"),
                "i 1 0 0.5"));
    Path ours =
        Files.writeString(
            folder.resolve("a.csd"),
            Checks.csd(
                "",
                HEADER.formatted(20) + "aUp oscili 0.3, 9\n" + body.replace("xUp", "aUp"),
                "i 1 0 0.5"));
    Judge csound = Checks.liveCsound();
    Checks.assertNulls(
        (piece, target, limit) ->
            csound.render(new PieceFiles(List.of(theirs), "k"), target, limit),
        Checks.NULL_DB,
        ours);
  }

  private static double[] render(String call, String score, String... flags) {
    try (Engine engine =
        Piece.fromText(
                HEADER.formatted(10).replace(", -1", ", p4") + "aOut " + call + "\nout aOut\nendin",
                score)
            .flags(flags)
            .compile()
            .start()) {
      return engine.render();
    }
  }

  @Test
  void iskipCarriesPhaser2AcrossATie() {
    String tied = "i 1 0 -1 -1\ni 1 0.1 0.1 -1";
    String call = "phaser2 aIn, 300, 2, 4, 1, 1, 0.5, ";
    assertThat(render(call + 1, tied))
        .isEqualTo(render(call + 1, "i 1 0 0.2 -1"))
        .isNotEqualTo(render(call + 0, tied));
  }

  @ParameterizedTest
  @ValueSource(strings = {"phaser1 aIn, 300, 4, 0.9", "phaser2 aIn, 300, 2, 4, 1, 1, 0.9"})
  void cleanStateCarriesNoFeedbackBetweenNotes(String call) {
    String twice = "i 1 0 0.1 0\ni 1 0.2 0.1 0";
    double[] clean = render(call, twice, "--phaser-state=clean");
    double[] asCsound = render(call, twice);
    assertThat(Arrays.copyOfRange(clean, 1600, 2400))
        .isEqualTo(Arrays.copyOf(asCsound, 800))
        .isNotEqualTo(Arrays.copyOfRange(asCsound, 1600, 2400));
  }
}
