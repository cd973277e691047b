package org.notchwork.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Request;
import org.notchwork.testing.Checks;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** Strips and threads must give the very bits that periods give. */
class StripsTest {
  private static final String HEADER =
      """
      sr = 8000
      ksmps = %d
      nchnls = 2
      0dbfs = 1
      giSine ftgen 1, 0, 1024, 10, 1, 0.3
      giCosine ftgen 2, 0, 1024, 11, 1
      giRise ftgen 3, 0, 65, 7, 0.01, 64, 1
      gaOne init 0
      gaTwo init 0
      opcode Inner, ak, aki
        aIn, kGain, iGain xin
        aIn tone aIn * iGain, 900
        xout aIn * kGain, kGain + 1
      endop
      opcode Outer, a, ak
        aIn, kGain xin
        aOut, kMore Inner aIn, kGain, 0.5
        xout aOut * kMore
      endop
      opcode Earlier, a, k
        kIn xin
        xout oscili(i(kIn) + 0.1, 200, 1)
      endop
      opcode Summing, k, k
        kIn xin
        kSum init 0
        kSum += kIn
        xout kSum
      endop
      """;

  private static final String INSTRUMENT =
      """
      instr 1
        probe
        iMove = 0.6
        kMove = 0.6 + oscili:k(0.3, 3, 1)
        aMove = 0.6 + oscili:a(0.3, 5, 1)
        aIn oscili 0.5, 330, 1
        %s
        outs a1, a1 * kMove
      endin
      """;

  /** The notes overlap, reuse an instance, and last for many strips. */
  private static final String SCORE = "i 1 0 0.9\ni 1 0.3 0.7\ni 1 1.2 0.8\n";

  static Stream<String> statements() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/mixed-rates.txt")).stream()
        .filter(line -> !line.startsWith(";"))
        .flatMap(StripsTest::atEachRate);
  }

  private static Stream<String> atEachRate(String line) {
    String rates = line.contains("?") ? "ika" : "ik";
    String mark = line.contains("?") ? "\\?" : "#";
    return line.contains("?") || line.contains("#")
        ? Stream.of(rates.split("")).flatMap(r -> atEachRate(line.replaceFirst(mark, r + "Move")))
        : Stream.of(line);
  }

  /** Each note that starts adds its instance to a list, through the opcode "probe". */
  private static Compiled piece(
      int ksmps, String orchestra, String score, List<Activation> instances) {
    Form probe = InitStep.form("", call -> instances.add((Activation) call.instance()));
    return Compiled.of(
        Sources.ofTexts(
            SourceFile.of("test.orc", HEADER.formatted(ksmps) + orchestra),
            SourceFile.of("test.sco", score)),
        Request.of(List.of(), Map.of()).own(),
        new Host(Map.of("probe", List.of(probe)), null),
        problem -> {});
  }

  /** Returns the strips that the first note has. */
  private static StripCode assertSameBits(int ksmps, String code, boolean led) throws IOException {
    List<Activation> instances = new ArrayList<>();
    Compiled piece =
        piece(ksmps, INSTRUMENT.formatted(code.replace(" | ", "\n")), SCORE, instances);
    BothOrders.assertSame(piece);
    instances.clear();
    try (Run run = new Run(piece, new BothOrders(), 1)) {
      run.renderBlock(null, new double[2 * ksmps]);
      return instances.get(0).strips(led);
    }
  }

  @ParameterizedTest
  @MethodSource("statements")
  void opcodesGiveTheSameBitsAtEveryRate(String code) throws IOException {
    for (int ksmps : new int[] {1, 3, 10}) {
      assertThat(assertSameBits(ksmps, code, false)).isNotNull();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, 500, 4000})
  void soDoesEveryBlockLength(int ksmps) throws IOException {
    String code = "a1 = Outer(foscili(kMove, 200, 1, 2, kMove, 1), kMove) / kMove + rand:a(kMove)";
    assertThat(assertSameBits(ksmps, code, false)).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 init 0 | a1 = a1 * 0.5 + aIn",
        "kLast init 0 | a1 = aIn * kLast | kLast = kMove",
        "a1 = aIn | if kMove > 0.6 then | a1 = -aIn | endif",
        "a1 = aIn * Summing(0.001)",
        "a1 = aIn | vincr a1, aMove",
        "a1 oscili 0.5, cpsmidinn(line:k(100, p3, 150))",
        "kGone linseg 1, 0.4, 0, 1, 0 | a1 = aIn * kGone ^ kGone",
        "a1 pluck 0.5, line:k(200, p3, 12000), 200, 1, 1",
        "a1 fof 0.5, line:a(100, p3, 2000), 800, 0, 50, 0.003, 0.02, 0.007, 12, 1, 1, p3",
        "a1 lowres aIn, kMove * 200, 0.5",
        "a1 tablekt aMove, int(line:k(1, p3, 5)), 1",
        "a1 tablekt aMove, int(line:k(1, p3, 5)), 1 | a1 *= i(kMove) + 0.1",
        "a1 = aIn * random:k(0, 1) | kRow[] fillarray 1, 2 | a1 *= kRow[line:k(0, p3, 3)]",
        "outs aIn, aIn | a1 oscili 0.5, cpsmidinn(line:k(100, p3, 150))",
        "a1 delayr 0.01 | delayw aIn + a1 * 0.5",
        "gaOne = gaOne * 0.5 + aIn | a1 = gaOne"
      })
  void whatCarriesOverOrFailsKeepsTheRestInStrips(String code) throws IOException {
    assertThat(assertSameBits(10, code, false)).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 = aIn * randomi:k(0, 1, 20)",
        "a1 = aIn * (1 + chnget:k(\"level\"))",
        "a1 = aIn | if kMove > 0.85 then | turnoff | endif",
        "a1 = aIn | printk 0.2, kMove",
        "a1 = aIn | schedkwhen metro(3), 0, 4, 1, 0, 0.1"
      })
  void aStatementThatSharesStateLeadsAlone(String code) throws IOException {
    StripCode strips = assertSameBits(10, code, true);
    assertThat(strips.hasLead()).isTrue();
    assertThat(strips.recordWidth()).as("no signal is recorded").isLessThan(10);
    assertThat(strips.restUsage().written().isEmpty()).isTrue();
  }

  static Stream<Path> storedCases() throws IOException {
    return PieceFiles.find(List.of(Path.of("reference-outputs/cases"))).stream()
        .map(piece -> piece.paths().get(0))
        .filter(csd -> !csd.endsWith("fractalnoise.csd")); // seeded from the clock
  }

  /** So a new opcode is held to its declarations by its stored case alone. */
  @ParameterizedTest
  @MethodSource("storedCases")
  void everyStoredCaseGivesTheSameBits(Path csd) throws IOException {
    BothOrders.assertSame(BothOrders.compile(csd));
  }

  /** {@code -Drounds} asks for more. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rounds", 60));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void soDoGeneratedPiecesWithBranchesEventsAndSharedState(int seed, @TempDir Path folder)
      throws IOException {
    String text = new TangledPiece(seed).text();
    BothOrders.assertSame(
        BothOrders.compile(Files.writeString(folder.resolve("tangled.csd"), text)), text);
  }

  /** The scores part the notes that may own a global signal from those that may not. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "i 3 0 2",
        "i 3 0.5 1",
        "i 3 0 2 | i 3 0.5 1",
        "i 3 0 2 | i 4 0 2",
        "i 3 0 2 | i 5 0.2 1",
        "i 3 0 2 | i 6 0.2 1",
        "i 2 0 2 | i 3 1.5 0.5",
        "i 7 0 2 | i 3 1.5 0.5"
      })
  void sendsAndReturnsSoundAsInCsound(String notes, @TempDir Path folder) throws IOException {
    String orchestra =
        INSTRUMENT.formatted("a1 = aIn\ngaOne = gaOne + aIn * 0.1 - aMove * 0.01")
            + """
            instr 2
              outs gaOne * 0.01, gaOne * 0
            endin
            instr 3
              aTail reverb gaOne, 0.5
              outs aTail, gaOne
              gaTwo += aTail
              clear gaOne
            endin
            instr 4
              outs gaTwo, delay(gaTwo, 0.01)
              gaTwo = 0
            endin
            instr 5
              gaOne += oscili:a(0.1, 100, 1)
            endin
            opcode Peek, a, 0
              xout gaOne
            endop
            instr 6
              outs Peek(), gaTwo * 0
            endin
            instr 7
              kFail cpsmidinn line:k(100, 1, 150)
              gaOne = 0
            endin
            """;
    String score = SCORE + notes.replace(" | ", "\n");
    BothOrders.assertSame(piece(10, orchestra, score, new ArrayList<>()));
    if (!notes.startsWith("i 7")) { // for that error, Csound gives no file
      String plain = HEADER.formatted(10) + orchestra.replace("probe", "");
      Path csd = Files.writeString(folder.resolve("sends.csd"), Checks.csd("", plain, score));
      Checks.assertNulls(Checks.liveCsound(), -200, csd);
    }
  }
}
