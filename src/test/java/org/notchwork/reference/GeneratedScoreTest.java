package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.testing.Checks;

/** Seeded scores full of shorthand, heard through an instrument that plays its own p-fields. */
class GeneratedScoreTest {
  private static final String ORCHESTRA =
      """
      sr = 2000
      ksmps = 4
      nchnls = 2
      0dbfs = 100
      instr 1, 2, Third
        aAge line p4, 1, p4 + 10
        outs aAge + p1, a(p5 + p2 + p3 * 7 + tival())
      endin
      """;

  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rounds", 40));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String number() {
    return pick(
        "1",
        ".5",
        "0.25",
        "2.",
        "1e-1",
        "0.33",
        "[1/3]",
        "[0.1 + 2*0.2]",
        "[2^-1]",
        "$BEAT",
        "[$BEAT. * 3]");
  }

  private String run() {
    String start = pick("i1 ", "i 1 ", "i2\t", "i1.1 ", "i \"Third\" ");
    StringBuilder lines =
        new StringBuilder(
            start + number() + " " + number() + " " + number() + " " + number() + "\n");
    for (int count = random.nextInt(5); count > 0; count--) {
      lines
          .append(pick(start, start, start.contains("\"") ? start : "i . "))
          .append(pick("+", "+", ".", "^+0.5", number()))
          .append(
              pick(
                  "",
                  " . . .",
                  " " + number(),
                  " . <",
                  " . > np4",
                  " .5 ( pp4",
                  " . 3 !",
                  " . 4 [~]",
                  " -1 2"))
          .append(pick("\n", " ; note\n", "\n\n"));
    }
    return lines + start + "4 " + number() + " 9 8\n";
  }

  private String section() {
    StringBuilder text =
        new StringBuilder(pick("", "", "t 0 240\n", "t0 60 2 300 3 120\n", "r 2 AGAIN\n"));
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      text.append(pick("", "", "", "b 1.5\n", "v 0.5\n", "f0 7\n", "q 1 2 0\n", "a 0 1 0.5\n"));
      text.append(random.nextInt(5) == 0 ? "{ 3 N\ni 2 [$N / 2] 0.3 $N 1\n}\n" : run());
    }
    return text + pick("s\n", "s\n", "s 8\n");
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nullsAgainstLiveCsound(int seed, @TempDir Path folder) throws IOException {
    random = new Random(seed * 7919L);
    String score = "#define BEAT #0.75#\n" + section() + section() + pick("e", "", "e 1");
    Path piece =
        Files.writeString(
            folder.resolve("generated.csd"),
            Checks.csd(pick("", "", "--sample-accurate", "-t 90"), ORCHESTRA, score));
    Outcome outcome = Checks.outcome(Checks.liveCsound(), Checks.NULL_DB, piece);
    assertThat(outcome.status())
        .as("%s%n%s", outcome.explanation(), Files.readString(piece))
        .isIn(Outcome.Status.MATCH, Outcome.Status.SILENT);
  }
}
