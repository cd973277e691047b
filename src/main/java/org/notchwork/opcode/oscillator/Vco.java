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
  private final Control width = call.control("kWidth=0.5");
  private final Control number = call.control("iSineTable=1");
  private final Control longestDelay = call.control("iLongestDelay=1");
  private final Control leakGiven = call.control("iLeak=0");
  private final Control bandwidth = call.control("iBandwidth=0.5");
  private final Control startPhase = call.control("iPhase=0");
  private final Control skip = call.control("iSkipInit=0");
  private final Tables tables = call.reads(Tables.KEY);
  private Table sine = Table.NONE;
  private double[] history = {};
  private int position;
  private int phase;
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
    double given = leakGiven.get();
    leak = given > 0 && given < 1 ? given : shape.get() == TRIANGLE ? 0.995 : 0.999;
  }

  @Override
  public void perform(int from, int to) {
    for (int start = from; start < to; start += instance.ksmps()) {
      writePeriod(
          frequency.at(start - lateBy(start)), start, Math.min(to, start + instance.ksmps()));
    }
  }

  /** The number of harmonics follows the frequency at the start of the block. */
  private void writePeriod(double firstHertz, int from, int to) {
    double[] points = sine.ready().points();
    double rate = instance.sampleRate();
    int kind = Numbers.round(shape.get());
    int fitting = Numbers.truncate(rate * bandwidth.get() / firstHertz);
    int harmonics = fitting == 0 ? 1 : fitting;
    // Csound's count is unsigned, so a negative frequency has billions of all but silent harmonics.
    double share = 0.5 / Integer.toUnsignedLong(harmonics);
    double nearZero = kind == PULSE ? 0.00001 : Buzz.NEAR_ZERO;
    double duty = width.get();
    double hertz = firstHertz;
    int now = phase;
    double sum = integral;
    for (int i = from; i < to; i++) {
      int index = sine.indexOf(now);
      double above = points[index * (2 * harmonics + 1) & (points.length - 2)];
      double buzz = Math.abs(points[index]) > nearZero ? (above / points[index] - 1) * share : 1;
      // The phase follows an a-rate frequency one sample late.
      now = (now + Numbers.truncate(hertz * (Table.PHASE_SPAN / rate * 0.5))) & Table.PHASE_MASK;
      hertz = frequency.at(i);
      boolean differenced = kind == PULSE || kind == TRIANGLE;
      sum = (differenced ? buzz - delayed(buzz, rate * duty / hertz) : buzz) + leak * sum;
      if (kind == TRIANGLE) {
        secondIntegral = sum + leak * secondIntegral;
        out.set(
            i,
            secondIntegral * amplitude.at(i) * hertz / (rate * 0.42 * (0.05 + duty - duty * duty)));
      } else {
        out.set(i, (differenced ? (sum + duty - 0.5) * 1.9 : sum * 1.5) * amplitude.at(i));
      }
    }
    phase = now;
    integral = sum;
  }

  private double delayed(double value, double samples) {
    history[position] = value;
    double place = position - samples;
    int whole = Numbers.truncate(place) - (place < 0 ? 1 : 0);
    int index = Math.floorMod(whole, history.length);
    double next = history[index + 1 == history.length ? 0 : index + 1];
    position = position + 1 == history.length ? 0 : position + 1;
    return history[index] + (place - whole) * (next - history[index]);
  }
}
