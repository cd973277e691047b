package org.notchwork.opcode.random;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Signal;

/** Random values at some frequency, held or joined by lines, timed by a 28-bit phase. */
abstract class RandomSteps extends AnyRate {
  static final int SPAN = 1 << 28;

  final boolean joins;
  double from;
  double to;
  long phase;

  RandomSteps(Call call, boolean joins) {
    super(call);
    this.joins = joins;
  }

  abstract double draw();

  /** The next phase. In 32 bits, a negative frequency wraps it round and so still draws. */
  long advanced(double increment) {
    return (int) phase + Numbers.truncate(increment);
  }

  /** Returns the present value, and then moves on. */
  final double step(double hertz) {
    return stepBy(hertz * (SPAN / rate()));
  }

  final double stepBy(double increment) {
    double value = joins ? from + phase * ((to - from) / SPAN) : from;
    phase = advanced(increment);
    if (phase >= SPAN) {
      renew();
    }
    return value;
  }

  /** Writes offset + value · scale at a steady frequency, unless that is an odd one. Says which. */
  final boolean fillSteadily(
      double[] out, int first, int end, double hertz, Signal scale, double offset) {
    double exact = hertz * (SPAN / rate());
    if (!(exact >= 0 && exact < SPAN) || phase < 0) {
      return false;
    }
    long increment = (int) exact;
    for (int start = first; start < end; ) {
      long left = SPAN - phase;
      int count =
          (end - start) * increment < left ? end - start : (int) ((left - 1) / increment) + 1;
      playLine(out, start, start + count, increment, scale, offset);
      start += count;
      phase += count * increment;
      if (phase >= SPAN) {
        renew();
      }
    }
    return true;
  }

  private void playLine(
      double[] out, int first, int end, double increment, Signal scale, double offset) {
    double slope = joins ? (to - from) / SPAN : 0;
    double now = phase; // exact, and saves a slow conversion for each sample
    for (int i = first; i < end; i++) {
      out[i] = offset + (from + now * slope) * scale.at(fromBlockStart(i));
      now += increment;
    }
  }

  final void renew() {
    phase &= SPAN - 1;
    double drawn = draw();
    from = joins ? to : drawn;
    to = drawn;
  }
}
