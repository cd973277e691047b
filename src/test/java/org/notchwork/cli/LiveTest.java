package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.Playback;
import org.notchwork.testing.Checks;

/**
 * Playing and recording, on a card that is no hardware. The queues are long, so that a busy machine
 * passes. With an input they are twice as long, since Java Sound may hold that back for half a
 * queue.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LiveTest {
  private static final String HEADER = "sr = " + NullSink.RATE + "\nksmps = 16\n0dbfs = 1\n";
  private static final String RAMP = HEADER + "instr 1\nout 0.125 + phasor:a(125) / 2\nendin";

  @TempDir Path folder;

  private static void assertRamp(short[] heard) {
    for (int i = 0; i < heard.length; i++) {
      assertThat((int) heard[i]).as("frame %d", i).isCloseTo(4096 + i % 128 * 128, within(1));
    }
  }

  @Test
  void aRenderIsPlayedWhole() throws Exception {
    try (NullSink card = new NullSink(folder)) {
      assertRamp(card.record(Cli.process(Cli.csd(folder, "-odac", RAMP, "i 1 0 0.5")), 8000));
    }
  }

  /** Plays a piece from the API. */
  public static void main(String[] arguments) throws IOException {
    try (Engine engine = Piece.fromText(RAMP, "i 1 0 0.5").flags("-B16000").compile().start();
        Playback playback = Playback.start(engine)) {
      playback.finished().join();
    }
  }

  @Test
  void aHostPlaysInTheBackground() throws Exception {
    ProcessBuilder host = Cli.process();
    host.command().set(host.command().indexOf(Main.class.getName()), LiveTest.class.getName());
    try (NullSink card = new NullSink(folder)) {
      assertRamp(card.record(host, 8000));
    }
  }

  @Test
  void aHostStopsAndGoesOn() throws IOException {
    try (Engine engine = Piece.fromText(RAMP, "").flags("-+rtaudio=null").compile().start()) {
      Playback endless = Playback.start(engine);
      endless.close();
      assertThat(endless.finished()).isCompleted();
      long stoppedAt = engine.frames();
      engine.send("e 0 0.1");
      Playback.start(engine).finished().join();
      assertThat(engine.frames()).isEqualTo(stoppedAt + 1600);
    }
  }

  @Test
  void liveInputReachesTheOrchestra() throws Exception {
    try (NullSink card = new NullSink(folder)) {
      card.feed((short) -8000);
      Path piece =
          Cli.csd(
              folder,
              "-iadc -odac -B 32000",
              HEADER + "instr 1\nout in() / -2\nendin",
              "i 1 0 1.5");
      assertThat(card.record(Cli.process(piece), 2000)).containsOnly(4000);
    }
  }

  @Test
  void applyIsAPedalWithAModelOrAPatch() throws Exception {
    Path patch = Cli.csd(folder, "", HEADER + "instr 1\nout in() / -2\nendin", "i 1 0 z");
    List<Object> pedal =
        List.of(
            "apply",
            "adc",
            "-o",
            "dac",
            "-r",
            NullSink.RATE,
            "--nchnls=1",
            "-B",
            32000,
            "--duration=1.5");
    try (NullSink card = new NullSink(folder)) {
      card.feed((short) -8000);
      assertThat(
              card.record(
                  Cli.process(Stream.concat(pedal.stream(), Stream.of("--patch", patch)).toArray()),
                  2000))
          .containsOnly(4000);
      assertThat(
              card.record(
                  Cli.process(Stream.concat(pedal.stream(), Stream.of("--mix=0")).toArray()), 2000))
          .containsOnly(-8000);
    }
  }

  @Test
  void applyAuditionsAFile() throws Exception {
    Path file = folder.resolve("ramp.wav");
    Cli.run(Cli.csd(folder, "", RAMP, "i 1 0 0.5"), "-o", file).expect(0);
    try (NullSink card = new NullSink(folder)) {
      assertRamp(card.record(Cli.process("apply", file, "-o", "dac", "--mix=0"), 8000));
    }
  }

  @Test
  void aSuspendedCardIsWaitedFor() throws Exception {
    try (NullSink card = new NullSink(folder)) {
      Path piece =
          Cli.csd(
              folder,
              "-odac -B 16000",
              RAMP + "\ninstr 2\nprints \"ending\\n\"\nendin",
              "i 1 0 0.01\ni 2 0 0");
      // The piece fits in the queue, so only the wait at its end can hold it.
      card.suspend(true);
      Process player = card.attach(Cli.process(piece)).start();
      assertThat(player.errorReader().readLine()).isEqualTo("ending");
      boolean waited = !player.waitFor(1200, TimeUnit.MILLISECONDS);
      card.suspend(false);
      assertThat(waited).isTrue();
      assertThat(player.waitFor()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource({"1024, 1", "16000, 0.92"})
  void aStallIsCountedAsADropOut(int queue, double seconds) throws Exception {
    try (NullSink card = new NullSink(folder)) {
      Path piece =
          Cli.csd(
              folder,
              "-odac -B " + queue,
              HEADER + "instr 1\nprints \"playing\\n\"\nendin",
              "i 1 0.5 3");
      Process player = card.attach(Cli.process(piece)).start();
      BufferedReader said = player.errorReader();
      assertThat(said.readLine()).isEqualTo("playing");
      Checks.run("sh", "-c", "kill -STOP $0; sleep $1; kill -CONT $0", player.pid(), seconds);
      assertThat(said.lines()).anyMatch(line -> line.matches(".*warning: \\d+ drop-outs?, .*-B.*"));
      assertThat(player.waitFor()).isZero();
    }
  }

  @Test
  void devicesAreListedAndChosen() throws Exception {
    Path piece = Cli.csd(folder, "", RAMP, "i 1 0 0.01");
    try (NullSink card = new NullSink(folder)) {
      String listed =
          new String(card.attach(Cli.process("--devices")).start().getInputStream().readAllBytes());
      assertThat(listed).contains("dac0  default", "adc0  default", "MIDI inputs");
      Cli.finish(card.attach(Cli.process(piece, "-odac0", "-B2048")).start()).expect(0);
      assertThat(Cli.finish(card.attach(Cli.process(piece, "-odac77")).start()).expect(2).err())
          .contains("there is no audio device dac77", "dac0  default");
    }
  }

  @Test
  void aMidiDevicePlaysThePiece() throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve("javax.sound.midi.spi.MidiDeviceProvider"), Keyboard.class.getName());
    Path piece =
        Cli.csd(
            folder,
            "-odac -+rtaudio=null",
            HEADER + "instr 1\nprints \"key %d\", notnum()\nendin",
            "f 0 0.05");
    ProcessBuilder render = Cli.process(piece, "-M", "Test keys");
    List<String> command = render.command();
    int classPath = command.indexOf("-cp") + 1;
    command.set(classPath, command.get(classPath) + File.pathSeparator + folder);
    assertThat(Cli.finish(render.start()).expect(0).err()).contains("key 64");
    assertThat(Cli.run(piece, "-M", "No such keys").expect(2).err())
        .contains("no MIDI input device 'No such keys'");
  }
}
