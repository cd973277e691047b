package org.notchwork.opcode.granular;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * sndwarp, sndwarpst: layers of windows, each of which follows its last with no gap. A window is a
 * random number of samples long, and its sample n is read from frame origin + n·ratio. The next
 * origin is either the last plus the last window's length over a stretch, or a time that is given.
 * The layers start evenly staggered. Further outputs give the first layer without its windows.
 *
 * <p>Quirk: a note that starts inside a block reads its a-rate inputs from the block's start. In
 * mono, if it ends inside one, each layer cuts that block short again.
 */
final class Warp extends Opcode {
  /** A layer's present window. */
  private static final class Layer implements GrainPool.Grain {
    double origin;
    int length;
    int age;
    double windowIndex;
    double windowStep;
  }

  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal time = call.signal("xTime");
  private final Signal ratio = call.signal("xRatio");
  private final Control number = call.control("iTable");
  private final Control startTime = call.control("iStart");
  private final Control windowSamples = call.control("iWindowSamples");
  private final Control windowSpread = call.control("iWindowSpread");
  private final Control layerCount = call.control("iOverlaps");
  private final Control windowNumber = call.control("iWindow");
  private final Control timeIsPlace = call.control("iTimeIsPlace");
  private final Lehmer generator = call.writes(RandomSources.KEY).lehmer();
  private final Tables tables = call.reads(Tables.KEY);
  private final int channels;
  private final double[][] outs;
  private final GrainPool<Layer> layers = new GrainPool<>(Layer::new, "windows");
  private Table sound = Table.NONE;
  private Table window = Table.NONE;
  private int sounding;
  private int firstFrame;
  private boolean warned;

  private Warp(Call call, String outputs, int channels) {
    super(call);
    this.channels = channels;
    outs = call.audioOuts(outputs);
  }

  static List<Form> forms(int channels) {
    String outputs = channels == 1 ? "aOut" : "aLeft, aRight";
    String plain = channels == 1 ? ", aPlain" : ", aPlainLeft, aPlainRight";
    return List.of(
        Form.of(call -> new Warp(call, outputs, channels)),
        Form.of(call -> new Warp(call, outputs + plain, channels)));
  }

  @Override
  public void init() {
    sound = tables.find(number.get());
    window = tables.find(windowNumber.get());
    firstFrame = Numbers.truncate(startTime.get() * instance.sampleRate());
    warned = false;
    double overlaps = layerCount.get();
    layers.clear();
    for (int n = 0; n < overlaps; n++) {
      Layer layer = layers.add();
      open(layer, firstFrame, n == 0 ? windowSamples.get() : drawLength());
      layer.age = (int) (layer.length * (n / overlaps));
      layer.windowIndex = window.length() * (n / overlaps);
    }
    sounding = channels == 1 ? (int) overlaps : layers.size();
  }

  @Override
  public void perform(int from, int to) {
    sound.ready();
    for (double[] out : outs) {
      Arrays.fill(out, from, to, 0);
    }
    int lost = channels == 1 ? instance.ksmps() - to : 0;
    int end = to;
    for (int n = 0; n < sounding; n++) {
      end = Math.max(from, to - n * lost);
      play(layers.get(n), from, end, n == 0 && outs.length > channels);
    }
    for (double[] out : outs) {
      Arrays.fill(out, end, to, 0);
    }
  }

  private void play(Layer layer, int from, int to, boolean alsoPlain) {
    for (int at = from; at < to; ) {
      if (layer.age >= layer.length) {
        open(layer, nextOrigin(layer, time.at(at - from)), drawLength());
      }
      int count = (int) Math.max(1, Math.min(to - at, (long) layer.length - layer.age));
      double windowIndex = 0;
      for (int channel = 0; channel < channels; channel++) {
        double[] plain = alsoPlain ? outs[channels + channel] : null;
        windowIndex = addRun(layer, channel, plain, at, count, at - from);
      }
      layer.windowIndex = windowIndex;
      layer.age += count;
      at += count;
    }
  }

  /** Adds some samples of one window and channel, and gives the window's index after them. */
  private double addRun(
      Layer layer, int channel, double @Nullable [] plain, int at, int count, int input) {
    double[] out = outs[channel];
    double[] points = sound.points();
    double lastFrame = sound.length() / channels - 1;
    int lastIndex = window.length() - 1;
    double origin = layer.origin;
    double age = layer.age;
    double windowIndex = layer.windowIndex;
    boolean ended = false;
    for (int n = 0; n < count; n++) {
      double position = age++ * ratio.at(input + n) + origin;
      if (position > lastFrame) {
        position = lastFrame;
        ended = true;
      }
      double sample =
          Recording.linear(points, position, channels, channel) * amplitude.at(input + n);
      int index = (int) windowIndex;
      out[at + n] += sample * window.linear(Math.min(index, lastIndex), windowIndex - index);
      windowIndex += layer.windowStep;
      if (plain != null) {
        plain[at + n] += sample;
      }
    }
    if (ended) {
      warnOfEnd();
    }
    return windowIndex;
  }

  private double nextOrigin(Layer layer, double given) {
    return timeIsPlace.get() != 0
        ? instance.sampleRate() * given + firstFrame
        : layer.origin + layer.length / given;
  }

  private void open(Layer layer, double origin, double samples) {
    layer.origin = origin;
    layer.length = Numbers.truncate(samples);
    layer.age = 0;
    layer.windowIndex = 0;
    layer.windowStep = window.length() / (layer.length - 1.0);
  }

  private double drawLength() {
    return windowSamples.get() + generator.nextFraction() * windowSpread.get();
  }

  private void warnOfEnd() {
    if (!warned) {
      warned = true;
      instance.warn("the end of the table has been reached, and its last frame is held");
    }
  }
}
