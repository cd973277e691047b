package org.notchwork.opcode.random;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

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

  final void renew() {
    phase &= SPAN - 1;
    double drawn = draw();
    from = joins ? to : drawn;
    to = drawn;
  }
}
