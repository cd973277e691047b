package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** vco: a buzz, integrated to a saw, or less a delayed copy of itself to a pulse or triangle. */
final class Vco extends Opcode {
  private static final int PULSE = 2;
  private static final int TRIANGLE = 3;

  private final Signal out = call.signalOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal frequency = call.signal("xFrequency");
  private final Control shape = call.control("iShape");
  private final Signal width = call.signal("kWidth=0.5");
  private final Control number = call.control("iSineTable=1");
  private final Control longestDelay = call.control("iLongestDelay=1");
  private final Control leakGiven = call.control("iLeak=0");
  private final Control bandwidth = call.control("iBandwidth=0.5");
  private final Control startPhase = call.control("iPhase=0");
  private final Control skip = call.control("iSkipInit=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final double stepPerHertz = Table.PHASE_SPAN / instance.sampleRate() * 0.5;
  private Table sine = Table.NONE;
  private double[] history = {};
  private int position;
  private int phase;
  private double tunedHertz;
  private int harmonics;
  private double share;
  private double leak;
  private double integral;
  private double secondIntegral;

  Vco(Call call) {
    super(call);
  }

  @Override
  public void init() {
    sine = tables.findPowerOfTwo(number.get());
    phase =
        Numbers.truncate(Math.max(0, startPhase.get()) * 0.5 * Table.PHASE_SPAN) & Table.PHASE_MASK;
    if (skip.get() == 0) {
      integral = shape.get() == 1 ? -0.5 : 0;
      secondIntegral = 0;
    }
    double length = Math.max(1, Math.floor(longestDelay.get() * instance.sampleRate()));
    if (Numbers.round(shape.get()) != 1 && (skip.get() == 0 || history.length != length)) {
      history = Numbers.buffer(history, length, "the delay of vco");
    }
    position = 0;
    tunedHertz = Double.NaN;
    double given = leakGiven.get();
    leak = given > 0 && given < 1 ? given : shape.get() == TRIANGLE ? 0.995 : 0.999;
  }

  @Override
  public void perform(int from, int to) {
    sine.ready();
    int kind = Numbers.round(shape.get());
    int stretch = frequency.varies() ? instance.ksmps() : to - from;
    for (int start = from; start < to; start += stretch) {
      double hertz = frequency.at(start - lateBy(start));
      if (hertz != tunedHertz) {
        tune(hertz);
      }
      if (kind == PULSE || kind == TRIANGLE) {
        writeDifference(kind == PULSE, out.samples(), start, Math.min(to, start + stretch));
      } else {
        writeSaw(out.samples(), start, Math.min(to, start + stretch));
      }
    }
  }

  /** The number of harmonics follows the frequency at the start of the block. */
  private void tune(double hertz) {
    tunedHertz = hertz;
    int fitting = Numbers.truncate(instance.sampleRate() * bandwidth.get() / hertz);
    harmonics = fitting == 0 ? 1 : fitting;
    // Csound's count is unsigned, so a negative frequency has billions of all but silent harmonics.
    share = 0.5 / Integer.toUnsignedLong(harmonics);
  }

  private void writeSaw(double[] samples, int from, int to) {
    int step = stepOf(tunedHertz);
    int now = phase;
    double sum = integral;
    for (int i = from; i < to; i++) {
      sum = buzz(now, Buzz.NEAR_ZERO) + leak * sum;
      // The phase follows an a-rate frequency one sample late.
      now = (now + step) & Table.PHASE_MASK;
      step = frequency.isAudio() ? stepOf(frequency.at(i)) : step;
      samples[i] = sum * 1.5 * amplitude.at(i);
    }
    phase = now;
    integral = sum;
  }

  private void writeDifference(boolean pulse, double[] samples, int from, int to) {
    double rate = instance.sampleRate();
    double hertz = tunedHertz;
    int now = phase;
    double sum = integral;
    for (int i = from; i < to; i++) {
      double buzz = buzz(now, pulse ? 0.00001 : Buzz.NEAR_ZERO);
      now = (now + stepOf(hertz)) & Table.PHASE_MASK;
      hertz = frequency.at(i);
      double duty = width.at(i);
      sum = buzz - delayed(buzz, rate * duty / hertz) + leak * sum;
      if (pulse) {
        samples[i] = (sum + duty - 0.5) * 1.9 * amplitude.at(i);
      } else {
        secondIntegral = sum + leak * secondIntegral;
        samples[i] =
            secondIntegral * amplitude.at(i) * hertz / (rate * 0.42 * (0.05 + duty - duty * duty));
      }
    }
    phase = now;
    integral = sum;
  }

  private double buzz(int at, double nearZero) {
    double[] points = sine.points();
    int index = sine.indexOf(at);
    double above = points[index * (2 * harmonics + 1) & (points.length - 2)];
    return Math.abs(points[index]) > nearZero ? (above / points[index] - 1) * share : 1;
  }

  private int stepOf(double hertz) {
    return Numbers.truncate(hertz * stepPerHertz);
  }

  private double delayed(double value, double samples) {
    history[position] = value;
    double place = position - samples;
    int whole = Numbers.truncate(place) - (place < 0 ? 1 : 0);
    int index = whole < 0 ? whole + history.length : whole;
    if (index < 0 || index >= history.length) {
      index = Math.floorMod(whole, history.length);
    }
    double next = history[index + 1 == history.length ? 0 : index + 1];
    position = position + 1 == history.length ? 0 : position + 1;
    return history[index] + (place - whole) * (next - history[index]);
  }
}
