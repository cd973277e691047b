package org.notchwork.engine;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.testing.Checks;

/** A random piece of all that makes the order of performance matter. */
final class TangledPiece {
  private static final String HEADER =
      """
      sr = 8000
      ksmps = %d
      nchnls = 2
      0dbfs = 1
      seed 7
      zakinit 2, 2
      giWave ftgen 1, 0, 256, 10, 1, 0.3
      giScratch ftgen 2, 0, 16, 10, 1
      gk0 init 0.2
      gk1 init 0.4
      gkRow[] fillarray 0.1, 0.2, 0.3
      ga0 init 0
      ga1 init 0
      opcode Plain, ak, aki
        aIn, kGain, iGain xin
        if iGain > 0.5 then
          aIn tone aIn, 900
        endif
        xout aIn * kGain, kGain * iGain
      endop
      opcode Nested, a, ak
        aIn, kGain xin
        aOut, kLess Plain aIn, kGain, 0.7
        kSum init 0
        kSum = frac(kSum + kLess)
        xout aOut * kSum * linsegr:k(1, 1, 1, 0.02, 0)
      endop
      opcode Fine, a, a
        setksmps 1
        aIn xin
        aOut init 0
        aOut = aIn * 0.5 + aOut * 0.4
        xout aOut
      endop
      opcode Shaky, k, k
        kIn xin
        xout kIn * random:k(0, 1) + gk1
      endop
      opcode Sending, 0, a
        aIn xin
        ga1 += aIn * 0.1
      endop
      instr 9
        outs oscili(0.05, 500) * linsegr:a(1, 1, 1, 0.01, 0), a(0)
      endin
      """;

  // Each A and K is one of three variables, G one of two globals, and N a number from 0 to 1.
  private static final String[] PRIVATE = {
    "A oscili K, 100 + 300 * K, 1",
    "A poscil N, 300 * N",
    "A = A * K + A * N * 0.3",
    "A tone A, 200 + 900 * abs(K)",
    "A butlp A, 900",
    "A phaser1 A, 400 + 200 * abs(K), 4, 0.3 | A phaser1 A, 700, 4, 0.2",
    "A = A * linsegr:a(0, 0.05, 1, 0.03, 0)",
    "K madsr 0.05, 0.05, 0.6, 0.04",
    "K oscili N, 9 * N",
    "K = frac(K + N)",
    "K = N",
    "K rms A",
    "K = release()",
    "K = (K > N ? K * 0.5 : N)",
    "K port K, 0.01",
    "A, K Plain A, K, N",
    "A Nested A, K",
    "A Fine A",
    "aEcho delayr 0.01 | A = A * 0.5 + aEcho * 0.4 | delayw A",
    "kRow[] init 2 | kRow[0] = K | A = A * kRow[0]",
    "kCount = 0 | while kCount < 3 do | K = K * 0.9 | kCount += 1 | od",
    "outs A * 0.1, A * 0.1"
  };
  private static final String[] SHARED = {
    "K randomi 0, 1, 30",
    "A noise 0.1, 0.2",
    "K Shaky K",
    "gkG = K",
    "K = gkG",
    "A = A * gkG",
    "K = gkRow[1]",
    "gkRow[1] = K",
    "K = gkRow[timeinsts() * 9 * N]",
    "chnset K, \"level\"",
    "K chnget \"level\"",
    "chnmix A, \"mix\"",
    "zkw K, 1",
    "K zkr 1",
    "zawm A, 1",
    "gaG += A * 0.1",
    "gaG = gaG + A * 0.1 - A * 0.2",
    "vincr gaG, A",
    "Sending A",
    "A = gaG",
    "printk 0.1, K",
    "schedkwhen metro(9 * N), 0, 0, 9, 0, 0.05",
    "if timeinsts() > 0.3 * N then | turnoff | endif",
    "if timeinsts() > 0.3 * N then | turnoff | endif",
    "if metro(5, 0.5) == 1 then | turnoff2 9, 0, round(N) | endif",
    "if metro(3, 0.3) == 1 then | turnoff2 1 + round(2 * N), 1, round(N) | endif",
    "againL: | timout 0, 0.07, onL | reinit againL | onL: | iDraw random 0, 1 | K line iDraw, 0.1, 0 | rireturn | A = A * iDraw"
  };
  private static final String EFFECTS =
      """
      instr 20
        aWet reverb ga0 + ga1 + chnget:a("mix") + zar(1), 0.3 + gk0 * 0.1
        outs aWet * 0.1, ga1
        chnclear "mix"
        zacl 0, 2
      endin
      instr 21
        outs ga0, delay(ga1, 0.01)
        clear ga0
        ga1 = 0
      endin
      """;

  private final Random random;
  private final double sharing;
  private int labels;

  TangledPiece(int seed) {
    random = new Random(seed * 7919L);
    sharing = random.nextDouble() * 0.5;
  }

  String text() {
    int[] blocks = {1, 2, 5, 16, 40};
    StringBuilder orchestra = new StringBuilder(HEADER.formatted(blocks[random.nextInt(5)]));
    StringBuilder score = new StringBuilder("i 21 0 1.5\n");
    for (int number = 1; number <= 3; number++) {
      orchestra.append("instr ").append(number).append('\n');
      for (int i = 0; i < 3; i++) {
        String start = random.nextInt(4) == 0 ? "init 0.1" : "oscili 0.3, " + (7 + 90 * i);
        orchestra.append("a%d %s\nk%d %s\n".formatted(i, start, i, start));
      }
      block(orchestra, 3 + random.nextInt(8), 2);
      orchestra.append("outs a0 + a1 * k0, a2 * k1 + k2\nendin\n");
      for (int note = 0; note < 4; note++) {
        score.append(
            "i %d %s %s %d\n"
                .formatted(number, random.nextInt(8) / 8.0, 0.2 + random.nextInt(4) / 8.0, note));
      }
    }
    score.append(random.nextInt(3) == 0 ? "i 20 0 1.5\n" : "");
    return Checks.csd("", orchestra + EFFECTS, score.toString());
  }

  private void block(StringBuilder code, int statements, int depth) {
    for (int i = 0; i < statements; i++) {
      if (depth > 0 && random.nextInt(7) == 0) {
        code.append(fill(random.nextBoolean() ? "if K > 0.3 * N then" : "if p4 > 3 * N then"));
        block(code, 1 + random.nextInt(2), depth - 1);
        code.append("else\n");
        block(code, random.nextInt(2), depth - 1);
        code.append("endif\n");
      } else if (random.nextInt(150) == 0) {
        code.append(fill(random.nextBoolean() ? "tablew K, 3, 2" : "K table 3, 2"));
      } else {
        String[] kinds = random.nextDouble() < sharing ? SHARED : PRIVATE;
        code.append(fill(kinds[random.nextInt(kinds.length)]));
      }
    }
  }

  private String fill(String template) {
    labels++;
    Matcher marks = Pattern.compile("\\b[AKN]\\b|[GL]\\b").matcher(template.replace(" | ", "\n"));
    return marks.replaceAll(
            mark ->
                switch (mark.group()) {
                  case "A" -> "a" + random.nextInt(3);
                  case "K" -> "k" + random.nextInt(3);
                  case "G" -> "" + random.nextInt(2);
                  case "L" -> "" + labels;
                  default -> "0." + (10 + random.nextInt(89));
                })
        + "\n";
  }
}
