package org.notchwork.render.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.notchwork.engine.Input;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.render.Compiled;
import org.notchwork.render.Run;
import org.notchwork.unit.Setup;

/**
 * Fits a patch to a sound's channels. A mono sound feeds every input. A sound with more channels
 * than the patch gets as many copies of it as it takes; or, if the patch widens mono, is mixed
 * down.
 */
final class PatchVoices implements AutoCloseable, Input {
  private final Setup setup;
  private final int soundChannels;
  private final boolean readsInput;
  private final List<Run> runs = new ArrayList<>();
  private double[] blocks = {};
  private double[] rendered = {};
  private double[] input = {};
  private int inputAt;
  private int firstChannel;
  private boolean endedEarly;

  PatchVoices(Compiled piece, int soundChannels, Listener listener) {
    setup = piece.setup();
    this.soundChannels = soundChannels;
    int inputs = setup.inputChannels();
    readsInput = piece.program().has(Trait.READS_AUDIO_INPUT);
    boolean isShort = soundChannels > inputs && readsInput;
    if (isShort && inputs != 1 && inputs != setup.channels()) {
      throw new IllegalArgumentException(
          "it has " + soundChannels + " channels, and the patch takes " + inputs);
    }
    int copies = isShort && inputs == setup.channels() ? (soundChannels - 1) / inputs + 1 : 1;
    for (int i = 0; i < copies; i++) {
      runs.add(new Run(piece, listener, 1));
    }
  }

  boolean readsInput() {
    return readsInput;
  }

  Setup setup() {
    return setup;
  }

  List<Run> runs() {
    return runs;
  }

  int inputChannels() {
    return soundChannels;
  }

  int outputChannels() {
    return runs.size() > 1 ? soundChannels : setup.channels();
  }

  /** Whether the orchestra ended the performance, so that the rest is silent. */
  boolean endedEarly() {
    return endedEarly;
  }

  /** Performs as many control periods as it takes to cover some frames. */
  void perform(double[] in, double[] out, int frames) {
    int periods = (frames - 1) / setup.ksmps() + 1;
    int channels = setup.channels();
    if (blocks.length < periods * setup.ksmps() * channels) {
      blocks = new double[periods * setup.ksmps() * channels];
      rendered = new double[blocks.length];
    }
    input = in;
    int width = outputChannels();
    for (int copy = 0; copy < runs.size(); copy++) {
      inputAt = 0;
      firstChannel = copy * channels;
      int done = runs.get(copy).renderBlocks(this, blocks, periods, rendered);
      endedEarly |= done < frames;
      Arrays.fill(rendered, done * channels, rendered.length, 0);
      for (int channel = 0; channel < Math.min(channels, width - firstChannel); channel++) {
        for (int i = 0; i < frames; i++) {
          out[i * width + firstChannel + channel] = rendered[i * channels + channel];
        }
      }
    }
  }

  @Override
  public void read(double[] frames) {
    int inputs = setup.inputChannels();
    for (int i = 0; i < setup.ksmps(); i++) {
      for (int channel = 0; channel < inputs; channel++) {
        frames[i * inputs + channel] =
            sample(inputAt + i * soundChannels, firstChannel + channel) * setup.fullScale();
      }
    }
    inputAt += setup.ksmps() * soundChannels;
  }

  private double sample(int frameAt, int channel) {
    if (soundChannels > 1 && (setup.inputChannels() > 1 || runs.size() > 1)) {
      return channel < soundChannels ? input[frameAt + channel] : 0;
    }
    return mean(input, frameAt, soundChannels);
  }

  /**
   * Mono goes to every channel and any sound mixes down to mono; otherwise each keeps its place.
   */
  static void fit(double[] from, int had, double[] to, int wanted, int frames) {
    for (int frame = 0; frame < frames; frame++) {
      for (int channel = 0; channel < wanted; channel++) {
        to[frame * wanted + channel] =
            had == 1 || wanted == 1
                ? mean(from, frame * had, had)
                : channel < had ? from[frame * had + channel] : 0;
      }
    }
  }

  private static double mean(double[] samples, int at, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += samples[at + i];
    }
    return sum / count;
  }

  @Override
  public void close() {
    runs.forEach(Run::close);
  }
}
