package org.notchwork.render;

import java.io.IOException;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.device.Buffering;
import org.notchwork.render.device.Microphone;
import org.notchwork.render.options.Argument;
import org.notchwork.unit.Setup;

/** A sound card, as the performance's audio input. */
final class LiveInput implements AudioSource {
  private final Microphone microphone;
  private final int channels;
  private final double fullScale;
  private final double[] step;
  private int next;
  private int end;

  LiveInput(Compiled piece, Argument name) {
    Setup setup = piece.setup();
    Buffering buffering = Devices.buffering(piece, true);
    channels = setup.inputChannels();
    fullScale = setup.fullScale();
    step = new double[buffering.step() * channels];
    try {
      microphone = new Microphone(name.text(), setup.sampleRate(), channels, buffering);
    } catch (IOException e) {
      throw new Refusal(name.position(), "-i: " + e.getMessage());
    }
  }

  @Override
  public void read(double[] frames) {
    if (next == end) {
      try {
        end = microphone.read(step, step.length / channels) * channels;
      } catch (IOException e) {
        throw new Refusal(null, "-i: " + e.getMessage());
      }
      next = 0;
    }
    for (int i = 0; i < frames.length; i++) {
      frames[i] = step[next++] * fullScale;
    }
  }

  @Override
  public int dropOuts() {
    return microphone.dropOuts();
  }

  @Override
  public void close() {
    microphone.close();
  }
}
