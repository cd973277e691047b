package org.notchwork.cli.live;

import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Figures;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Problem;
import org.notchwork.render.Compiled;
import org.notchwork.render.Devices;
import org.notchwork.render.Run;
import org.notchwork.render.Sink;
import org.notchwork.render.WarmUp;
import org.notchwork.render.device.Buffering;
import org.notchwork.render.device.MidiInputs;
import org.notchwork.render.device.Speaker;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;

/** The sound card that a render plays on, and the MIDI devices that play it. */
public final class LiveOutput implements Closeable {
  private final Run run;
  private final Buffering buffering;
  private final Speaker speaker;
  private final @Nullable MidiInputs midi;

  /** Opens the devices, and warms the piece up, so that its first notes are on time. */
  public LiveOutput(Compiled piece, Run run, Listener listener) throws IOException {
    this.run = run;
    Options options = piece.options();
    Given keyboard = hasMidiDriver(options) ? options.last(Flag.MIDI_DEVICE) : null;
    buffering = Devices.buffering(piece, keyboard != null || Devices.recordsFromDevice(piece));
    speaker = Devices.speaker(piece, Objects.requireNonNull(options.output), buffering);
    try {
      WarmUp.play(piece, piece.code());
      midi = keyboard == null ? null : open(keyboard, listener);
    } catch (IOException | RuntimeException e) {
      speaker.close();
      throw e;
    }
  }

  private static boolean hasMidiDriver(Options options) {
    Given driver = options.last(Flag.MIDI_DRIVER);
    return driver == null || !driver.text().equalsIgnoreCase("null");
  }

  /** A piece's own -M names its author's keyboard, and the piece may well play without. */
  private @Nullable MidiInputs open(Given flag, Listener listener) throws IOException {
    try {
      return new MidiInputs(flag.text(), run.performance()::sendMidi);
    } catch (IOException e) {
      if (flag.argument().position() == null) {
        throw e;
      }
      listener.problem(Problem.warning(flag.argument().position(), String.valueOf(e.getMessage())));
      return null;
    }
  }

  /** Plays the piece to its end. The observer gets each step once the card has it. */
  public void play(Sink observer) throws IOException {
    run.playTo(
        (samples, frames) -> {
          speaker.write(samples, frames);
          observer.write(samples, frames);
        },
        buffering.step());
    speaker.drain();
  }

  public int dropOuts() {
    return speaker.dropOuts();
  }

  /** What to say after some drop-outs. */
  public static String complaint(int dropOuts) {
    return Figures.count(dropOuts, "drop-out")
        + ", where the sound came too late; a larger -B gives it more time";
  }

  @Override
  public void close() throws IOException {
    if (midi != null) {
      midi.close();
    }
    speaker.close();
  }
}
