package org.notchwork.engine.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.engine.context.Listener;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Code;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Request;
import org.notchwork.testing.Checks;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;

/** Strips must give the very bits that periods give, which the stored cases hold to Csound. */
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

  /** {@code ?} stands for each of the rates i, k and a in turn, and {@code #} for i and k. */
  static Stream<String> statements() throws IOException {
    return rows().flatMap(StripsTest::atEachRate);
  }

  private static Stream<String> rows() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/strips.txt")).stream()
        .filter(line -> !line.startsWith(";"));
  }

  private static Stream<String> atEachRate(String line) {
    String rates = line.contains("?") ? "ika" : "ik";
    String mark = line.contains("?") ? "\\?" : "#";
    return line.contains("?") || line.contains("#")
        ? Stream.of(rates.split("")).flatMap(r -> atEachRate(line.replaceFirst(mark, r + "Move")))
        : Stream.of(line);
  }

  @ParameterizedTest
  @MethodSource("statements")
  void anOpcodeGivesTheSameBits(String code) throws IOException {
    Trial trial = new Trial(10, INSTRUMENT.formatted(code.replace(" | ", "\n")), SCORE);
    assertThat(trial.takesStrips).isTrue();
    assertThat(trial.problems).isEmpty();
  }

  @Test
  void theStatementsUseEverySelfContainedOpcode() throws Exception {
    Set<Class<?>> used = new HashSet<>();
    for (String row : Stream.concat(rows(), refusals()).toList()) {
      String code = row.replace("?", "aMove").replace("#", "kMove").replace(" | ", "\n");
      used.addAll(opcodesIn(INSTRUMENT.formatted(code)));
    }
    Stream<Class<?>> marked =
        new ClassFileImporter()
                .importUrl(SelfContained.class.getProtectionDomain().getCodeSource().getLocation())
                .stream()
                .filter(type -> type.isAssignableTo(SelfContained.class))
                .filter(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .map(JavaClass::reflect);
    assertThat(marked.filter(type -> !used.contains(type))).as("not in strips.txt").isEmpty();
  }

  /** Generated code keeps each of its opcodes in a field. */
  private static List<Class<?>> opcodesIn(String orchestra) throws IllegalAccessException {
    List<Activation> instances = new ArrayList<>();
    Listener silent = new Messages();
    List<Class<?>> classes = new ArrayList<>();
    try (Run run = new Run(compile(10, orchestra, SCORE, instances, silent), silent, 1)) {
      run.renderBlock(null, new double[20]);
      Activation voice = instances.get(0);
      for (Code code : voice.blueprint().build(voice).stretches()) {
        for (Field field : code.getClass().getDeclaredFields()) {
          field.setAccessible(true);
          if (field.get(code) instanceof Opcode opcode) {
            classes.add(opcode.getClass());
          }
        }
      }
    }
    return classes;
  }

  /** Each note that starts adds its instance to a list, through the opcode "probe". */
  private static Compiled compile(
      int ksmps, String orchestra, String score, List<Activation> instances, Listener listener) {
    Form probe = InitStep.form("", call -> instances.add((Activation) call.instance()));
    return Compiled.of(
        Sources.ofTexts(
            SourceFile.of("test.orc", HEADER.formatted(ksmps) + orchestra),
            SourceFile.of("test.sco", score)),
        Request.of(List.of(), Map.of()).own(),
        new Host(Map.of("probe", List.of(probe)), null),
        listener::problem);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 64, 500, 4000})
  void soDoesEveryBlockLength(int ksmps) throws IOException {
    String code = "a1 = Outer(foscili(kMove, 200, 1, 2, kMove, 1), kMove) / kMove + rand:a(kMove)";
    assertThat(new Trial(ksmps, INSTRUMENT.formatted(code), SCORE).takesStrips).isTrue();
  }

  static Stream<String> refusals() {
    return Stream.of(
        "a1 init 0 | a1 = a1 * 0.5 + aIn",
        "kLast init 0 | a1 = aIn * kLast | kLast = kMove",
        "a1 = aIn | if kMove > 0.6 then | a1 = -aIn | endif",
        "a1 = aIn * Summing(0.001)",
        "a1 = aIn | vincr a1, aMove",
        "a1 oscili 0.5, cpsmidinn(line:k(100, p3, 150))",
        "kGone linseg 1, 0.4, 0, 1, 0 | a1 = aIn * kGone ^ kGone",
        "a1 pluck 0.5, line:k(200, p3, 12000), 200, 1, 1",
        "a1 lowres aIn, kMove * 200, 0.5",
        "a1 tablekt aMove, 1, 1",
        "gaOne = gaOne * 0.5 + aIn | a1 = gaOne");
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatCarriesOverOrMayFailIsTakenPeriodByPeriod(String code) throws IOException {
    Trial trial = new Trial(10, INSTRUMENT.formatted(code.replace(" | ", "\n")), SCORE);
    assertThat(trial.takesStrips).isFalse();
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
    new Trial(10, orchestra, score);
    if (!notes.startsWith("i 7")) { // for that error, Csound gives no file
      String plain = HEADER.formatted(10) + orchestra.replace("probe", "");
      Path csd = Files.writeString(folder.resolve("sends.csd"), Checks.csd("", plain, score));
      Checks.assertNulls(Checks.liveCsound(), -200, csd);
    }
  }

  /** Renders by periods, and then in strips on one thread and on three, and compares. */
  private static final class Trial extends Messages {
    private final List<Activation> instances = new ArrayList<>();

    private boolean takesStrips;

    Trial(int ksmps, String orchestra, String score) throws IOException {
      Compiled piece = compile(ksmps, orchestra, score, instances, this);
      double[] expected = byPeriods(piece);
      List<String> expectedProblems = List.copyOf(problems);
      assertThat(Arrays.stream(expected).distinct().count()).isGreaterThan(2);
      for (int threads : new int[] {1, 3}) {
        problems.clear();
        assertThat(Arrays.mismatch(inStrips(piece, threads), expected)).isEqualTo(-1);
        assertThat(problems).containsExactlyInAnyOrderElementsOf(expectedProblems);
      }
    }

    private double[] byPeriods(Compiled piece) {
      DoubleStream.Builder all = DoubleStream.builder();
      double[] block = new double[2 * piece.setup().ksmps()];
      try (Run run = new Run(piece, this, 1)) {
        for (int period = 0; run.renderBlock(null, block) > 0; period++) {
          Arrays.stream(block).forEach(all);
          takesStrips |= period == 0 && instances.get(0).takesStrips();
        }
      }
      return all.build().toArray();
    }

    private double[] inStrips(Compiled piece, int threads) throws IOException {
      DoubleStream.Builder all = DoubleStream.builder();
      try (Run run = new Run(piece, this, threads)) {
        run.renderTo((samples, frames) -> Arrays.stream(samples, 0, 2 * frames).forEach(all));
      }
      return all.build().toArray();
    }
  }

  private static class Messages implements Listener {
    final List<String> problems = new ArrayList<>();

    @Override
    public void problem(Problem problem) {
      problems.add(problem.message());
    }

    @Override
    public void printed(String text) {}
  }
}
