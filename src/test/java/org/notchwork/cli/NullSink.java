package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.notchwork.testing.Checks;

/**
 * A sound card with no hardware: a private PulseAudio on a Unix socket, behind ALSA's plug-in. What
 * is played goes to the sink "out", and what is played into the sink "in" can be recorded.
 */
final class NullSink implements AutoCloseable {
  static final int RATE = 16000;

  private final Map<String, String> environment;
  private final Process server;

  NullSink(Path folder) throws IOException, InterruptedException {
    Checks.assumeInstalled("pulseaudio");
    Path socket = folder.resolve("socket");
    Files.writeString(
        folder.resolve(".asoundrc"), "pcm.!default { type pulse }\nctl.!default { type pulse }\n");
    environment =
        Map.of(
            "HOME",
            folder.toString(),
            "XDG_RUNTIME_DIR",
            folder.toString(),
            "XDG_CONFIG_HOME",
            folder.toString(),
            "DBUS_SESSION_BUS_ADDRESS",
            "disabled:",
            "PULSE_SERVER",
            "unix:" + socket,
            "PULSE_SINK",
            "out",
            "PULSE_SOURCE",
            "in.monitor");
    String sink =
        "module-null-sink norewinds=1 format=s16le channels=1 rate=" + RATE + " sink_name=";
    server =
        start(
            "pulseaudio",
            "-n",
            "--exit-idle-time=-1",
            "--disable-shm",
            "--use-pid-file=no",
            "-L",
            sink + "out",
            "-L",
            sink + "in",
            "-L",
            "module-native-protocol-unix auth-anonymous=1 socket=" + socket);
    while (!Files.exists(socket)) {
      assertThat(server.isAlive()).as("PulseAudio runs").isTrue();
      Thread.sleep(10);
    }
  }

  ProcessBuilder attach(ProcessBuilder program) {
    program.environment().putAll(environment);
    return program;
  }

  private Process start(String... command) throws IOException {
    return attach(new ProcessBuilder(command))
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private Process client(int milliseconds, String... command) throws IOException {
    List<String> format =
        List.of(
            "--raw",
            "--format=s16be",
            "--channels=1",
            "--rate=" + RATE,
            "--latency-msec=" + milliseconds);
    return start(Stream.concat(Stream.of(command), format.stream()).toArray(String[]::new));
  }

  /** Stops the output, or lets it go on. */
  void suspend(boolean stopped) throws IOException, InterruptedException {
    assertThat(start("pactl", "suspend-sink", "out", stopped ? "1" : "0").waitFor()).isZero();
  }

  /**
   * Keeps the input at a level until the server closes, from far enough ahead to outlast a stall.
   */
  void feed(short level) throws IOException {
    Process player = client(4000, "pacat", "--device=in");
    Thread feeder =
        new Thread(
            () -> {
              try (DataOutputStream out = new DataOutputStream(player.getOutputStream())) {
                while (true) {
                  out.writeShort(level);
                }
              } catch (IOException closed) {
                player.destroy();
              }
            });
    feeder.setDaemon(true);
    feeder.start();
  }

  /** Runs a program to its end, and returns what the card played from its first sound on. */
  short[] record(ProcessBuilder program, int frames) throws IOException, InterruptedException {
    Process recorder = client(500, "parec", "--device=out.monitor");
    try (DataInputStream heard = new DataInputStream(recorder.getInputStream())) {
      heard.readShort(); // so the recorder is connected
      Process player = attach(program).start();
      short[] samples = new short[frames];
      for (int quietAfterEnd = 0;
          samples[0] == 0 && quietAfterEnd < 3 * RATE;
          quietAfterEnd += player.isAlive() ? 0 : 1) {
        samples[0] = heard.readShort();
      }
      for (int i = 1; i < frames; i++) {
        samples[i] = heard.readShort();
      }
      Cli.finish(player).expect(0);
      return samples;
    } finally {
      recorder.destroy();
    }
  }

  @Override
  public void close() {
    server.destroyForcibly().onExit().join();
  }
}
