package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every refusal names its limit. The build gives the tests a heap of 512 MB. */
class LimitsTest {
  @TempDir Path folder;

  private static Object[] inNote(String code, String cause) {
    return new Object[] {"instr 1\n" + code + "\nendin", "i 1 0 1", cause};
  }

  private static Object[] inScore(String score, String cause) {
    return new Object[] {"instr 1\nendin", score, cause};
  }

  static Stream<Object[]> pastALimit() {
    String doubling =
        IntStream.range(1, 60)
            .mapToObj(i -> "#define M%s #$M%s. $M%2$s.#\n".formatted(i, i - 1))
            .collect(Collectors.joining());
    return Stream.of(
        inNote("i1 = " + "(".repeat(5000) + "1" + ")".repeat(5000), "200"),
        inNote("i1 = 1" + " + p4".repeat(5000), "1000"),
        inNote("i1 = 1\n".repeat(300_000), "1000000"),
        inNote("#include \"self.inc\"", "self.inc"),
        inNote("#define A #$A#\ni1 = $A", "1000"),
        inNote("#define M0 #x#\n" + doubling + "$M59", "at most"),
        inNote("i1 ftgen 1, 0, 2^30, 10, 1", "16777216"),
        inNote("k1[] init 2^30", "33554432"),
        inNote("a1 delay a(0), 1e6", "33554432"),
        inNote("a1 phaser1 a(0), 100, 1e9, 0", "100000"),
        inNote("S1 = \"x\"\nmore:\nS1 strcat S1, S1\nigoto more", "1048576"),
        inNote("schedule 1, 0, 1", "100000"),
        inNote("schedule 1.9 - p4 / 1e6, 0, -1, p4 + 1", "100000"),
        inNote("more:\nschedule 1, 5, 1\nigoto more", "1000000"),
        inNote("i1 = 0\nmore:\ni1 += 1\nchnset 1, sprintf(\"%d\", i1)\nigoto more", "100000"),
        inNote("more:\ni1 ftgen 0, 0, 2^22, -2, 0\nigoto more", "-Xmx"),
        new Object[] {
          "opcode Down, i, i\ni1 xin\nxout Down(i1)\nendop\ninstr 1\ni1 Down 1\nendin",
          "i 1 0 1",
          "2000"
        },
        new Object[] {"nchnls = 1000\ninstr 1\nendin", "i 1 0 1", "256"},
        new Object[] {"ksmps = 1e9\ninstr 1\nendin", "i 1 0 1", "65536"},
        inScore("{ 2000 A\n{ 2000 B\ni 1 0 1\n}\n}", "at most"),
        inScore("{ 1000000 A\n{ 1000000 B\n}\n}", "at most"),
        inScore("r 1000000000\ni 1 0 1\ns", "at most"),
        inScore("{ 1 A\n".repeat(100) + "}\n".repeat(100), "40"),
        inScore("i 1 0 " + "[".repeat(5000) + "1" + "]".repeat(5000), "100"),
        inScore("f 0 z", "--duration"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("pastALimit")
  void refusesAndLeavesNothingBehind(String orchestra, String score, String cause)
      throws IOException {
    Files.writeString(folder.resolve("self.inc"), "#include \"self.inc\"\n");
    Cli run =
        Cli.run(Cli.csd(folder, "", orchestra, score), "-o", folder.resolve("out.wav")).expect(2);
    assertThat(run.err().lines().findFirst().orElseThrow())
        .contains(cause)
        .containsPattern("^\\S+(csd|inc):\\d+:|-Xmx");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("piece.csd", "self.inc");
  }

  @Test
  void refusesAChainOfIncludesThatIsTooDeep() throws IOException {
    for (int i = 0; i < 120; i++) {
      Files.writeString(folder.resolve(i + ".inc"), "#include \"" + (i + 1) + ".inc\"\n");
    }
    assertThat(Cli.run("-n", Cli.csd(folder, "", "#include \"0.inc\"", "e")).expect(2).err())
        .containsPattern("error: .*100");
  }

  @Test
  void aVeryLargeInstrumentStillRuns() throws IOException {
    Path piece =
        Cli.csd(
            folder,
            "",
            "instr 1\nk1 = 0\n" + "k1 = k1 + 1\n".repeat(20_000) + "printk2 k1\nendin",
            "i 1 0 0.001");
    assertThat(Cli.run("-n", piece).expect(0).err()).contains("20000.0");
  }
}
