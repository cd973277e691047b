package org.notchwork;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Code;
import org.notchwork.render.Compiled;
import org.notchwork.render.Devices;
import org.notchwork.render.device.Buffering;
import org.notchwork.render.device.Microphone;
import org.notchwork.render.device.Speaker;
import org.notchwork.unit.Setup;

/**
 * An {@link Engine} that is playing on a sound card, on a thread of its own. Meanwhile the host may
 * use the engine's channels, events, tables and compiler, but must not perform it.
 *
 * <p>The piece's {@code -b} and {@code -B} flags set the buffers, in frames: 256 at a time, and
 * 2048 in the card.
 */
public final class Playback implements AutoCloseable {
  private final Engine engine;
  private final Setup setup;
  private final int step;
  private final Speaker speaker;
  private final @Nullable Microphone microphone;
  private final Thread thread;
  private final CompletableFuture<Void> end = new CompletableFuture<>();
  private volatile boolean stopped;

  private Playback(Engine engine, String output, @Nullable String input) throws IOException {
    this.engine = engine;
    Compiled piece = engine.piece();
    setup = piece.setup();
    Buffering buffering = Devices.buffering(piece, true);
    step = buffering.step();
    engine.prepare();
    speaker = Devices.speaker(piece, output, buffering);
    try {
      microphone =
          input == null
              ? null
              : new Microphone(input, setup.sampleRate(), setup.inputChannels(), buffering);
    } catch (IOException e) {
      speaker.close();
      throw e;
    }
    thread = new Thread(null, this::run, "notchwork-playback", Code.STACK_BYTES);
    thread.setDaemon(true);
    thread.setPriority(Thread.MAX_PRIORITY);
  }

  /**
   * Prepares an engine, and plays it on the system's default output.
   *
   * @param engine which goes on from where it is
   * @return the playback, to be closed before the engine is
   * @throws IOException if no device can play the piece
   */
  public static Playback start(Engine engine) throws IOException {
    return start(engine, "dac", null);
  }

  /**
   * Prepares an engine, and plays it on the devices that are named.
   *
   * @param engine which goes on from where it is
   * @param output "dac" for the default, "dac2" by number, or "dac:" and part of a mixer's name
   * @param input likewise with "adc", for in, ins and inch; null for none
   * @return the playback, to be closed before the engine is
   * @throws IOException if there is no such device, or it lacks the piece's rate or channels
   */
  public static Playback start(Engine engine, String output, @Nullable String input)
      throws IOException {
    Playback playback =
        new Playback(
            Objects.requireNonNull(engine, "engine"),
            Objects.requireNonNull(output, "output"),
            input);
    playback.thread.start();
    return playback;
  }

  private void run() {
    try {
      try (speaker;
          Microphone source = microphone) {
        play(source);
      }
      end.complete(null);
    } catch (IOException | RuntimeException | Error e) {
      end.completeExceptionally(e);
    }
  }

  private void play(@Nullable Microphone source) throws IOException {
    double[] in = new double[step * setup.inputChannels()];
    double[] out = new double[step * setup.channels()];
    for (int frames = step; frames == step && !stopped; ) {
      if (source != null) {
        source.read(in, step);
      }
      frames = engine.process(source == null ? null : in, out, step);
      speaker.write(out, frames);
    }
    if (!stopped) {
      speaker.drain();
    }
  }

  /**
   * Tells when the devices have been let go: after the piece's last sound, or after {@link #close}.
   * It fails with what stopped the playback otherwise: a {@link PieceException}, a {@link
   * CancellationException}, or a device's {@link IOException}.
   *
   * @return a future, to wait on or to add an action to
   */
  public CompletableFuture<Void> finished() {
    return end.copy();
  }

  /** {@return how often the sound was interrupted, because a block came too late} */
  public int dropOuts() {
    return speaker.dropOuts() + (microphone == null ? 0 : microphone.dropOuts());
  }

  /**
   * Stops after the buffer in hand, and waits for that. The engine stays open, and can be played
   * again.
   */
  @Override
  public void close() {
    stopped = true;
    if (Thread.currentThread() != thread) {
      end.exceptionally(failure -> null).join();
    }
  }
}
