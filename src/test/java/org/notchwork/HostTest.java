package org.notchwork;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.testing.Allocation;
import org.notchwork.testing.Checks;

/** What a host does to a running engine: buffers, channels, tables, notes and closing. */
class HostTest {
  private static final String HEADER = "sr = 8000\nksmps = 4\n0dbfs = 128\n";

  private static Engine started(String header, String code) {
    return Piece.fromText(HEADER + header + "\ninstr 1\n" + code + "\nendin", "i 1 0 1")
        .compile()
        .start();
  }

  private static double[] next(Engine engine) {
    double[] block = new double[4];
    engine.perform(block);
    return block;
  }

  @Test
  void aClosedEngineRefusesAndLeavesFilesAlone(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("good.wav"), "good");
    Engine engine = started("", "out a(64)");
    next(engine);
    engine.close();
    assertThatIllegalStateException().isThrownBy(() -> engine.renderTo(file));
    assertThatIllegalStateException().isThrownBy(engine::render);
    assertThatIllegalStateException().isThrownBy(() -> next(engine));
    assertThatIllegalStateException().isThrownBy(() -> engine.process(null, new float[1], 1));
    assertThatIllegalStateException().isThrownBy(() -> engine.send("i 1 0 1"));
    assertThatIllegalStateException().isThrownBy(() -> engine.setChannel("x", 1));
    assertThatIllegalStateException().isThrownBy(() -> engine.table(-1));
    assertThat(file).hasContent("good");
    assertThat(engine.peak()).isEqualTo(0.5);
  }

  @Test
  void closingDuringARenderCommitsNothing(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("good.wav"), "good");
    CompletableFuture<String> begun = new CompletableFuture<>();
    PieceListener listener =
        new PieceListener() {
          @Override
          public void printed(String text) {
            begun.complete(text);
          }
        };
    Engine engine =
        Piece.fromText(
                HEADER + "instr 1\nprints \"on\"\nwhile timeinsts() > 0.5 do\nod\nendin", "i 1 0 1")
            .compile()
            .start(listener);
    begun.thenRunAsync(engine::close);
    assertThatIllegalStateException().isThrownBy(() -> engine.renderTo(file));
    assertThat(file).hasContent("good");
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gkX chnexport \"x\", 1",
        "chnset 5, \"x\"",
        "chn_k \"x\", 1",
        "gkX init 9\ngkX chnexport \"x\", 3"
      })
  void theHostsValueWinsOverTheHeaders(String header) {
    try (Engine engine = started(header, "out upsamp(chnget:k(\"x\"))")) {
      engine.setChannel("x", 32);
      assertThat(next(engine)).containsOnly(0.25);
      assertThat(engine.errors()).isZero();
    }
  }

  @Test
  void theHeaderHearsTheHostAndCanBeCancelled() {
    try (Engine heard = started("giX chnget \"x\"", "out a(giX)");
        Engine stuck = started("while 1 == 1 do\nod", "")) {
      heard.setChannel("x", 64);
      assertThat(next(heard)).endsWith(0.5);
      stuck.cancelAfter(Duration.ofMillis(20));
      assertThatThrownBy(() -> next(stuck)).isInstanceOf(CancellationException.class);
    }
  }

  @Test
  void aPieceCannotOpenTheMicrophone() {
    try (Engine engine =
        Piece.fromCsd(Checks.csd("-iadc77", HEADER + "instr 1\nout in()\nendin", "i 1 0 1"))
            .compile()
            .start()) {
      assertThat(next(engine)).containsOnly(0);
    }
  }

  @Test
  void inputIsHeardOnce() {
    try (Engine engine = started("", "out in()")) {
      double[] block = {1, 0.5, 0.25, 0.125};
      engine.perform(block, block);
      assertThat(block).containsExactly(1, 0.5, 0.25, 0.125);
      assertThat(next(engine)).containsOnly(0);
    }
  }

  @Test
  void nullAndNotANumberAreNamedAtTheDoor() {
    try (Engine engine = started("", "out upsamp(sqrt(chnget:k(\"x\")))")) {
      assertThatNullPointerException().isThrownBy(() -> engine.perform(null)).withMessage("output");
      assertThatNullPointerException()
          .isThrownBy(() -> engine.perform(null, new double[4]))
          .withMessage("input");
      assertThatNullPointerException()
          .isThrownBy(() -> engine.setChannel(null, 1))
          .withMessage("name");
      assertThatNullPointerException().isThrownBy(() -> engine.send(null)).withMessage("lines");
      assertThatNullPointerException()
          .isThrownBy(() -> Piece.fromText(null, ""))
          .withMessage("orchestra");
      assertThatIllegalArgumentException().isThrownBy(() -> engine.setChannel("x", Double.NaN));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> engine.sendNote(1, 0, 1, Double.NaN))
          .withMessageContaining("p4");
      engine.setChannel("x", -1);
      next(engine);
      assertThat(engine.peak()).isNaN();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 64})
  void anySplitIntoBuffersGivesTheSameSamples(int ksmps) {
    Piece piece =
        Piece.fromText(
                "sr = 8000\nnchnls = 2\nnchnls_i = 1\n0dbfs = 1\ninstr 1\nouts in(), phaser1(noise(0.5, 0), line(100, p3, 900), 4, 0.5)\nendin",
                "i 1 0 0.112")
            .flags("--ksmps=" + ksmps)
            .compile();
    Random random = new Random(ksmps);
    double[] input = random.doubles(1000).map(x -> (float) x).toArray();
    double[] expected;
    try (Engine whole = piece.start()) {
      expected = Arrays.copyOf(whole.render(), 2000);
      for (int i = whole.inputLatency(); i < 896; i++) {
        expected[2 * i] = input[i - whole.inputLatency()];
      }
    }
    try (Engine doubles = piece.start();
        Engine floats = piece.start()) {
      int sounding = 0;
      for (int at = 0, frames; at < 1000; at += frames) {
        frames = Math.min(1000 - at, random.nextInt(3 * ksmps + 2));
        double[] out = new double[2 * frames];
        float[] narrowIn = new float[frames];
        float[] narrowOut = new float[2 * frames];
        for (int i = 0; i < frames; i++) {
          narrowIn[i] = (float) input[at + i];
        }
        sounding += doubles.process(Arrays.copyOfRange(input, at, at + frames), out, frames);
        floats.process(narrowIn, narrowOut, frames);
        assertThat(out).containsExactly(Arrays.copyOfRange(expected, 2 * at, 2 * (at + frames)));
        for (int i = 0; i < out.length; i++) {
          assertThat(narrowOut[i]).isEqualTo((float) out[i]);
        }
      }
      assertThat(sounding).isEqualTo(896);
    }
  }

  @Test
  void buffersAllocateNothingAndNeverSkipPartOfABlock() {
    try (Engine engine = started("", "out in() * chnget:k(\"x\")")) {
      Channel gain = engine.openChannel("x");
      float[] buffer = new float[7];
      assertThat(
              Allocation.bytesOf(
                  () -> {
                    gain.set(0.5);
                    engine.process(buffer, buffer, 7);
                  }))
          .isZero();
      assertThatIllegalStateException().isThrownBy(() -> next(engine));
      assertThatIllegalArgumentException().isThrownBy(() -> engine.process(null, buffer, 8));
    }
  }

  @Test
  void stringsAndAudioGoBothWays() {
    String code =
        """
        Sa chnget "a"
        Sb invalue "b"
        chnset sprintfk("%s+%s", Sa, Sb), "both"
        outvalue "back", Sb
        chnset chnget:a("in") + 32, "out"
        """;
    try (Engine engine = started("", code)) {
      engine.setChannel("a", "one");
      engine.openChannel("b").set("two");
      double[] block = {0, 0.125, 0.25, 0.5};
      engine.openChannel("in").write(block);
      next(engine);
      engine.openChannel("out").read(block);
      assertThat(block).containsExactly(0.25, 0.375, 0.5, 0.75);
      assertThat(engine.openChannel("both").text()).isEqualTo("one+two");
      assertThat(engine.openChannel("back").text()).isEqualTo("two");
    }
  }

  @Test
  void tablesAreCopiedOutAndIn() {
    String orchestra =
        HEADER + "giOne ftgen 1, 0, 4, -2, 1, 2, 3, 4\ninstr 1\nout oscil(128, 2000, p4)\nendin";
    try (Engine engine = Piece.fromText(orchestra, "f 2 0 2 -2 5 6\nf 0 1").compile().start()) {
      engine.table(1)[0] = 9;
      assertThat(engine.table(1)).containsExactly(1, 2, 3, 4);
      assertThat(engine.table(2)).containsExactly(5, 6);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> engine.table(3))
          .withMessageContaining("table 3");
      engine.setTable(3, new double[] {0.5, 0.25});
      engine.sendNote(1, 0, 1, 3);
      assertThat(next(engine)).containsExactly(0.5, 0.5, 0.25, 0.25);
      engine.setTable(3, new double[] {1, 0, -1, 0});
      assertThat(next(engine)).containsExactly(1, 0, -1, 0);
    }
  }

  @Test
  void notesAreHeldAndEndedByName() {
    try (Engine engine =
        Piece.fromText(HEADER + "instr Level\nout upsamp(p4)\nendin", "").compile().start()) {
      engine.sendNote("Level.1", 0, -1, 32);
      engine.sendNote("Level.2", 0, -1, 64);
      assertThat(next(engine)).containsOnly(0.75);
      engine.sendNote("-Level.1", 0, 0);
      assertThat(next(engine)).containsOnly(0.5);
    }
  }

  @Test
  void aHostsOpcodeHidesTheBuiltInOne() {
    Piece piece =
        Piece.fromText(HEADER + "instr 1\nout upsamp(cpsmidinn(69))\nendin", "i 1 0 1")
            .opcode("cpsmidinn", "kOut <- kIn", () -> call -> call.setNumber(0, 16))
            .compile();
    try (Engine engine = piece.start()) {
      assertThat(next(engine)).containsOnly(0.125);
    }
  }

  @Test
  void anAudioThreadHearsSilenceOnceAnotherHasClosedTheEngine() {
    Engine engine = started("", "out a(64)");
    float[] buffer = new float[6];
    assertThat(engine.process(null, buffer, 6)).isEqualTo(6);
    CompletableFuture.runAsync(engine::close, task -> new Thread(task).start()).join();
    engine.setChannel("x", 1);
    engine.sendNote(1, 0, 1);
    engine.sendMidi(0x90, 60, 1);
    assertThat(engine.process(null, buffer, 6)).isZero();
    assertThat(buffer).containsOnly(0);
    double[] doubles = {1, 1, 1, 1};
    assertThat(engine.process(null, doubles, 4)).isZero();
    assertThat(doubles).containsOnly(0);
  }

  @Test
  void whatWouldVanishIsWarnedOf() {
    List<String> warnings = new ArrayList<>();
    PieceListener listener =
        new PieceListener() {
          @Override
          public void diagnosed(Diagnostic diagnostic) {
            warnings.add(diagnostic.toString());
          }
        };
    try (Engine engine =
        Piece.fromText(HEADER + "instr 1\nendin", "f 1 0 8 10 1")
            .listener(listener)
            .compile()
            .start()) {
      assertThat(warnings).singleElement().asString().contains("ends at once", "f 0 z");
      engine.compile("sr = 48000\nksmps = 4\ninstr 2\nendin");
      assertThat(warnings).hasSize(2).last().asString().contains("compiled:1", "sr stays 8000");
      assertThat(engine.perform(new double[4])).isFalse();
      engine.sendNote(1, 0, 1);
      engine.sendNote(1, 0, 1);
      assertThat(warnings).hasSize(3).last().asString().contains("the piece has ended");
    }
  }

  @Test
  void aPieceWithNoScoreRendersOnceItIsSentAnEnd() {
    try (Engine engine =
        Piece.fromText(HEADER + "instr 1\nout upsamp(64)\nendin", "").compile().start()) {
      assertThatThrownBy(engine::render)
          .hasMessageContaining("send(")
          .hasMessageNotContaining("--");
      engine.send("i 1 0 1\ne 0 0.01");
      assertThat(engine.render()).hasSize(80).containsOnly(0.5);
    }
  }
}
