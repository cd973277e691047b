package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.testing.Checks;

/** Seeded orchestras that mix the language's statements and rates with everyday opcodes. */
class GeneratedOrchestraTest {
  /** In these, I, K and A stand for an expression of that rate, and F for a frequency. */
  private static final String[] CONTROL_OPCODES = {
    "line I, p3, I",
    "linseg I, .02, I, .03, I",
    "linsegr I, .02, I, .01, 0",
    "expon 1, p3, .1",
    "oscili K, F / 9, 1",
    "port K, .01",
    "phasor F / 9",
    "linen K, .01, p3, .02",
    "rand K, .3",
    "randi K, F / 3",
    "random -1, 1",
    "metro F / 4",
    "downsamp A",
    "rms A",
    "timeinsts",
    "madsr .01, .01, .5, .01",
    "tablei K, 2, 1, 0, 1",
    "chnget \"k\"",
    "Count K",
    "release",
    "limit K, -.5, .5",
    "transeg I, .04, -2, I",
    "samphold K, kx"
  };

  private static final String[] AUDIO_OPCODES = {
    "oscili K, F, 1",
    "poscil A, F, 2",
    "oscil A, F + A, 1, .3",
    "tone A, F",
    "butterhp A, F",
    "reson A, F, 200, 1",
    "delay A, .003",
    "comb A, .02, .004",
    "vdelay A, 2 + sin(A), 5",
    "phaser1 A, F, 4, .5",
    "phaser2 A, F, .8, 3, 1, .7, .3",
    "linen A, .01, p3, .02",
    "interp K",
    "upsamp K",
    "noise K, .4",
    "Echo A, K",
    "chnget \"a\"",
    "buzz K, F, 3, 1",
    "expsegr 1, .02, .3, .01, .01",
    "foscili K, F, 1, 2, K, 1",
    "mirror A, -.4, .4",
    "delay1 A"
  };

  private Random random;
  private int labels;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rounds", 40));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String operand(char rate) {
    return switch (rate) {
      case 'a' -> pick("ax", "ay", "az", "gaBus");
      case 'k' -> pick("kx", "ky", "kz", "gkLast", "kRow[1]");
      default -> pick("ix", "iy", "p4", "p3", ".3", "2", "giShared", "0.7");
    };
  }

  private String expression(char rate, int depth) {
    if (depth == 0) {
      return operand(rate);
    }
    char slower = "ika".charAt(random.nextInt("ika".indexOf(rate) + 1));
    String own = expression(rate, depth - 1);
    String other = expression(slower, random.nextInt(depth));
    return switch (random.nextInt(8)) {
      case 0, 1 -> own + pick(" + ", " - ", " * ") + other;
      case 2 -> other + pick(" + ", " - ", " * ") + own;
      case 3 -> "(" + own + ") / (2 + abs(" + other + "))";
      case 4 -> pick("sin", "tanh", "abs", "cos", "-") + "(" + own + ")";
      case 5 ->
          "(" + condition(rate == 'i' ? 'i' : 'k') + " ? " + own + " : " + operand(rate) + ")";
      default -> own;
    };
  }

  /** The odd threshold keeps a last bit from deciding. */
  private String condition(char rate) {
    String test =
        operand(rate) + pick(" > ", " < ", " >= ", " <= ") + pick(".2137", "-.1093", ".6071");
    return random.nextInt(4) > 0 ? test : test + pick(" && ", " || ") + "p4 != 1";
  }

  private String filledIn(String opcode) {
    return Pattern.compile("\\b[IKAF]\\b")
        .matcher(opcode)
        .replaceAll(
            hole ->
                hole.group().equals("F")
                    ? "(310 + 90 * sin(" + operand('k') + "))"
                    : "tanh(" + expression(Character.toLowerCase(hole.group().charAt(0)), 2) + ")");
  }

  private String statement(int depth) {
    char rate = pick("i", "k").charAt(0);
    String label = "place" + labels++;
    return switch (random.nextInt(depth == 0 ? 8 : 13)) {
      case 0 -> pick("ix", "iy", "giShared") + filledIn(" = I");
      case 1 -> pick("kx = ", "ky += ", "kx *= ", "gkLast = ", "kRow[1] = ") + filledIn("K");
      case 2 -> pick("ax", "ay", "gaBus") + pick(" = ", " += ", " -= ") + filledIn("A");
      case 3, 4 -> pick("kx ", "ky ", "kz ") + filledIn(pick(CONTROL_OPCODES));
      case 5, 6 -> pick("ax ", "ay ", "az ") + filledIn(pick(AUDIO_OPCODES));
      case 7 ->
          filledIn(
              pick("chnset K, \"k\"", "chnset A, \"a\"", "kz init I", "xtratim .01", "outs A, A"));
      case 8 -> "if " + condition(rate) + " then\n" + block(depth - 1) + "endif";
      case 9 ->
          "if %s then\n%selseif %s then\n%selse\n%sendif"
              .formatted(
                  condition(rate),
                  block(depth - 1),
                  condition(rate),
                  block(depth - 1),
                  block(depth - 1));
      case 10 ->
          "if "
              + condition(rate)
              + (rate == 'i' ? " goto " : " kgoto ")
              + label
              + "\n"
              + block(depth - 1)
              + label
              + ":";
      case 11 -> "%s = 0\nwhile %1$s < 2 do\n%s%1$s += 1\nod".formatted(rate + label, block(0));
      default ->
          "%s:\ntimout 0, .017, %1$sOn\nreinit %1$s\n%1$sOn:\n%srireturn"
              .formatted(label, block(0));
    };
  }

  private String block(int depth) {
    StringBuilder lines = new StringBuilder();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      lines.append(statement(depth)).append('\n');
    }
    return lines.toString();
  }

  private String instrument(int number) {
    return """
    instr %s
    ix = p4 / 3
    iy = -p2
    kRow[] init 2
    kx line -1, p3, 1
    ky oscili 1, 23
    kz init .5
    ax oscili .5, 170
    ay phasor 90
    az init .1
    %s%s%souts ax + ay * kx + kz, az + ky + gaBus + iy
    endin
    """
        .formatted(number, block(2), block(1), block(2));
  }

  private String orchestra() {
    return """
    sr = 4000
    ksmps = %s
    nchnls = 2
    0dbfs = 1
    giShared init .4
    gkLast init 0
    gaBus init 0
    opcode Count, k, k
      kIn xin
      kSum init 0
      kSum = kSum * .5 + kIn
      xout kSum
    endop
    opcode Echo, a, ak
      %s
      aIn, kAmount xin
      aOut init 0
      aOut = aIn + delay1(aOut) * kAmount * .5
      xout aOut
    endop
    %s%s
    """
        .formatted(
            pick("4", "8", "20"),
            pick("", "setksmps 1", "setksmps 2"),
            instrument(1),
            instrument(2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nullsAgainstLiveCsound(int seed, @TempDir Path folder) throws IOException {
    random = new Random(seed * 7919L);
    String score =
        "f 1 0 256 10 1 .3\nf 2 0 100 7 0 30 1 70 -1\n"
            + "i 1 0 .06 0\ni 2 .0213 .07 1\ni 1 .0402 .05 2\ni 2 .12 -1 2\ni 1 .1307 .04 1\ni 2 .15 .04 0";
    Path piece =
        Files.writeString(
            folder.resolve("generated.csd"),
            Checks.csd(pick("", "", "", "--sample-accurate"), orchestra(), score));
    Outcome outcome = Checks.outcome(Checks.liveCsound(), Checks.NULL_DB, piece);
    assertThat(outcome.status())
        .as("%s%n%s", outcome.explanation(), Files.readString(piece))
        .isIn(Outcome.Status.MATCH, Outcome.Status.SILENT);
  }
}
