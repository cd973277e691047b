package org.notchwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.testing.Allocation;
import org.notchwork.testing.Checks;

class EngineTest {
  private static final String HEADER = "sr = 8000\nksmps = 4\nnchnls = 2\n0dbfs = 100\n";

  private static Piece.Builder playing(String code, String score) {
    return Piece.fromText(HEADER + "instr 1\n" + code + "\nendin", score);
  }

  @Test
  void performsBlocksWithAudioChannelsAndEvents() {
    Piece piece =
        playing(
                "aLeft, aRight ins\nkGain chnget \"gain\"\nchnset kGain + p4, \"echo\"\nouts aRight * kGain, aLeft",
                "")
            .compile();
    double[] input = {0.125, 0.25, 0, 0, 0, 0, 0.5, -0.5};
    double[] output = new double[8];
    try (Engine engine = piece.start()) {
      assertThat(engine.perform(input, output)).isTrue();
      assertThat(output).containsOnly(0);
      engine.setChannel("gain", 2);
      engine.send("i 1 0 1 5");
      engine.perform(input, output);
      assertThat(output).containsExactly(0.5, 0.125, 0, 0, 0, 0, -1, 0.5);
      assertThat(engine.channel("echo")).isEqualTo(7);
      assertThat(
              Allocation.bytesOf(
                  () -> {
                    for (int i = 0; i < 100; i++) {
                      engine.setChannel("gain", i);
                      engine.perform(input, output);
                    }
                  }))
          .isZero();
    }
  }

  @Test
  void blocksMemoryFilesAndEnginesSideBySideAllAgree(@TempDir Path folder) throws IOException {
    Piece piece =
        playing("aNoise noise 30, 0\nouts aNoise, a(rnd(9))", "i 1 0 0.5\ni 1 0.1 0.2")
            .flags("--format=double")
            .compile();
    List<double[]> renders =
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(
                i -> {
                  try (Engine engine = piece.start()) {
                    return engine.render();
                  }
                })
            .toList();
    DoubleStream.Builder blocks = DoubleStream.builder();
    try (Engine byBlock = piece.start();
        Engine toFile = piece.start()) {
      for (double[] block = new double[8]; byBlock.perform(block); ) {
        Arrays.stream(block).forEach(blocks);
      }
      toFile.renderTo(folder.resolve("o.wav"));
    }
    double[] expected = blocks.build().toArray();
    assertThat(expected).hasSize(8000).isEqualTo(Checks.samplesOf(folder.resolve("o.wav")));
    assertThat(renders).allMatch(render -> Arrays.equals(render, expected));
  }

  @Test
  void runsAHostsOpcodesAndTellsTheListener() {
    List<String> heard = new ArrayList<>();
    PieceListener listener =
        new PieceListener() {
          @Override
          public void printed(String text) {
            heard.add(text);
          }

          @Override
          public void diagnosed(Diagnostic diagnostic) {
            heard.add(diagnostic.kind() + " " + diagnostic.line() + " " + diagnostic.message());
          }
        };
    Piece piece =
        playing(
                "prints \"%d\", letters(\"abc\")\naFlat flat p4\nouts aFlat, flat()",
                "i 1 0 0.001 50\ni 1 0 0.001 -1")
            .opcode(
                "letters",
                "iCount <- SText",
                () -> call -> call.setNumber(0, call.text(0).length()))
            .opcode(
                "flat",
                "aOut <- kLevel=25",
                () ->
                    call ->
                        Arrays.fill(
                            call.audioOut(0),
                            call.from(),
                            call.to(),
                            Objects.checkIndex((int) call.number(0), 99)))
            .listener(listener)
            .compile();
    try (Engine engine = piece.start()) {
      assertThat(engine.render()).startsWith(0.5, 0.25);
      assertThat(engine.errors()).isOne();
    }
    assertThat(heard)
        .hasSize(3)
        .startsWith("3", "3")
        .last()
        .asString()
        .startsWith("ERROR 7 flat:")
        .contains("-1");
  }

  @Test
  void aRefusalCarriesItsPlaces() {
    PieceException refusal =
        catchThrowableOfType(PieceException.class, playing("a1 oscilli 1, 2", "")::compile);
    assertThat(refusal.diagnostics())
        .extracting(Diagnostic::file, Diagnostic::line, Diagnostic::column)
        .hasToString("[(\"orchestra\", 6, 4)]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "again:\nigoto again",
        "k1 = 0\nwhile k1 == 0 do\nod",
        "again:\nreinit again\nkgoto again"
      })
  void aStuckOrchestraIsCancelledByAnotherThreadOrByItsBudget(String code) {
    Piece piece = playing(code, "i 1 0 1").compile();
    try (Engine cancelled = piece.start();
        Engine timed = piece.start()) {
      CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(cancelled::cancel);
      assertThatThrownBy(cancelled::render).isInstanceOf(CancellationException.class);
      timed.cancelAfter(Duration.ofMillis(20));
      assertThatThrownBy(() -> timed.perform(new double[8]))
          .isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void filesCanBeConfinedOrForbidden(@TempDir Path folder) throws IOException {
    Path inside = Files.createDirectory(folder.resolve("inside"));
    Path secret = Files.writeString(folder.resolve("secret.inc"), "i1 = 1\n");
    Files.createSymbolicLink(inside.resolve("link.inc"), secret);
    assertThat(playing("#include \"" + secret + "\"", "").readOnlyFrom(folder).compile().channels())
        .isEqualTo(2);
    for (Path path : List.of(secret, inside.resolve("../secret.inc"), inside.resolve("link.inc"))) {
      assertThatThrownBy(playing("#include \"" + path + "\"", "").readOnlyFrom(inside)::compile)
          .isInstanceOf(PieceException.class);
    }
    Piece.Builder reading =
        playing("outs a(filelen(\"reference-outputs/phaser-demo.flac\")), a(0)", "i 1 0 0.001");
    try (Engine free = reading.compile().start();
        Engine forbidden = reading.readOnlyFrom().compile().start()) {
      assertThat(free.render()[6]).isCloseTo(0.82, within(1e-9));
      assertThat(forbidden.render()).isEmpty();
      assertThat(forbidden.errors()).isOne();
    }
  }
}
