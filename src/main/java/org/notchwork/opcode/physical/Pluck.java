package org.notchwork.opcode.physical;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pluck: Karplus and Strong's string. A loop of N = max(64, sr / iFrequency) points is filled with
 * noise or from a table, played at kFrequency·(N + ½) points a second with linear interpolation,
 * and given a {@link Smoothing} after each pass. The half point is the smoothing's own delay.
 */
final class Pluck extends Opcode {
  private static final Environment.Key<ShortGenerator> NOISE =
      new Environment.Key<>(environment -> new ShortGenerator());
  private static final Environment.Key<ShortGenerator> DICE =
      new Environment.Key<>(environment -> new ShortGenerator());
  private static final int FEWEST_POINTS = 64;
  private static final int MAX_POINTS = 1 << 21;

  /** The place in the loop counts in 256ths of a point. */
  private static final int FRACTION_BITS = 8;

  private static final int POINT = 1 << FRACTION_BITS;

  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("kAmplitude");
  private final Signal frequency = call.signal("kFrequency");
  private final Control tuning = call.control("iFrequency");
  private final Control number = call.control("iTable");
  private final Control method = call.control("iMethod");
  private final Control first = call.control("iFirst=0");
  private final Control second = call.control("iSecond=0");
  private final double secondsPerSample = 1 / instance.sampleRate();
  private final Smoothing smoothing;

  /** N points, and one that follows the last. */
  private double[] loop = {};

  private int place;

  Pluck(Call call) {
    super(call);
    smoothing =
        new Smoothing(
            Smoothing.isCertain(call.inputName(4)) ? call.atInit(DICE) : call.writes(DICE));
  }

  @Override
  public void init() {
    int points = Math.max(FEWEST_POINTS, Numbers.truncate(instance.sampleRate() / tuning.get()));
    if (points > MAX_POINTS) {
      throw Fault.limit("a plucked string may be at most " + MAX_POINTS + " samples long");
    }
    loop = Numbers.buffer(loop, points + 1, "a plucked string");
    double source = number.get();
    if (source == 0) {
      call.atInit(NOISE).fill(loop, points);
    } else {
      sample(source, points);
    }
    loop[points] = loop[0];
    place = 0;
    smoothing.choose((short) Numbers.truncate(method.get()), first.get(), second.get());
  }

  /** Quirk: the stride is whole, so a table shorter than the loop gives only its first point. */
  private void sample(double source, int points) {
    Table table = call.atInit(Tables.KEY).lookUp(source);
    if (table == null) {
      instance.warn(Tables.missing(source) + ", so the string is not plucked");
      return;
    }
    for (int i = 0; i < points; i++) {
      loop[i] = table.points()[i * (table.length() / points)];
    }
  }

  @Override
  public void perform(int from, int to) {
    if (loop.length == 0) {
      throw Fault.notInitialised();
    }
    if (frequency.varies()) {
      for (int i = from; i < to; i++) {
        play(loop, i, i + 1);
      }
    } else {
      play(loop, from, to);
    }
  }

  private void play(double[] points, int from, int to) {
    int cycle = (points.length - 1) * POINT;
    double perHertz = (cycle + POINT / 2) * secondsPerSample;
    int step = Numbers.truncate(frequency.at(from) * perHertz);
    if (step > cycle) {
      throw new Fault("the frequency is above the sample rate").atStep(from);
    }
    double[] samples = out.samples();
    int at = place;
    for (int i = from; i < to; i++) {
      if (at < 0) {
        throw new Fault("the frequency is negative").atStep(i);
      }
      int index = at >> FRACTION_BITS;
      double fraction = (at & POINT - 1) * (1.0 / POINT);
      samples[i] =
          (points[index] + (points[index + 1] - points[index]) * fraction) * amplitude.at(i);
      at += step;
      if (at >= cycle) {
        at -= cycle;
        instance.checkCancelled();
        smoothing.apply(points);
      }
    }
    place = at;
  }
}
