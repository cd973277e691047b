package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** poscil and poscil3: a table of any length, with a position in double precision. */
final class PreciseOscillator extends Opcode {
  private final Signal out = call.signalOut("#Out");
  private final Signal amplitude = call.signal("~Amplitude");
  private final Signal frequency = call.signal("~Frequency");
  private final Control number = call.control("iTable=-1");
  private final Control startPhase = call.control("iPhase=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final boolean cubic;

  /** Csound groups a step's factors as (hertz · length) · time in some forms, and not in others. */
  private final boolean timeComesLast;

  private Table table = Table.NONE;
  private double secondsPerStep;
  private double position;

  PreciseOscillator(Call call, boolean cubic) {
    super(call);
    this.cubic = cubic;
    timeComesLast = !out.isAudio() || (cubic && !frequency.isAudio());
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    secondsPerStep = 1 / (out.isAudio() ? instance.sampleRate() : instance.controlRate());
    double start = startPhase.get() >= 0 ? startPhase.get() * table.length() : position;
    position = Numbers.wrap(start, table.length());
  }

  @Override
  public void perform(int from, int to) {
    Table wave = table.ready();
    int i = from;
    if (!cubic && to - from > 1 && !frequency.varies()) {
      i = writeSteadyLines(wave.points(), out.samples(), from, to);
    }
    for (; i < to; i++) {
      if (to - i > 1) {
        i =
            cubic
                ? writeCubics(wave.points(), out.samples(), i, to)
                : writeLines(wave.points(), out.samples(), i, to);
      }
      if (i < to) {
        writeAnywhere(wave, i);
      }
    }
  }

  /** Writes all of the range if it moves forward by less than a cycle, and returns how far. */
  private int writeSteadyLines(double[] points, double[] samples, int from, int to) {
    double length = points.length - 1;
    double step = stepOf(frequency.at(from), length);
    double now = position;
    if (!(step >= 0 && step < length && now < length)) {
      return from;
    }
    for (int i = from; i < to; i++) {
      int index = (int) now;
      double value = points[index] + (points[index + 1] - points[index]) * (now - index);
      samples[i] = amplitude.at(i) * value;
      now += step;
      if (now >= length) {
        now -= length;
      }
    }
    position = now;
    return to;
  }

  /** Goes on for as long as the position is clear of the table's ends, and returns how far. */
  private int writeLines(double[] points, double[] samples, int from, int to) {
    double first = timeComesLast ? points.length - 1 : (points.length - 1) * secondsPerStep;
    double second = timeComesLast ? secondsPerStep : 1;
    double now = position;
    int i = from;
    for (int index; i < to && (index = (int) now) > 0 && index < points.length - 1; i++) {
      double value = points[index] + (points[index + 1] - points[index]) * (now - index);
      now += frequency.at(i) * first * second;
      samples[i] = amplitude.at(i) * value;
    }
    position = i == from ? now : wrapped(now, points.length - 1);
    return i;
  }

  /** As {@link #writeLines}. In one loop with it, both are much slower. */
  private int writeCubics(double[] points, double[] samples, int from, int to) {
    double first = timeComesLast ? points.length - 1 : (points.length - 1) * secondsPerStep;
    double second = timeComesLast ? secondsPerStep : 1;
    double now = position;
    int i = from;
    for (int index; i < to && (index = (int) now) > 0 && index < points.length - 2; i++) {
      double value =
          Numbers.cubic(
              points[index - 1], points[index], points[index + 1], points[index + 2], now - index);
      now += frequency.at(i) * first * second;
      samples[i] = amplitude.at(i) * value;
    }
    position = i == from ? now : wrapped(now, points.length - 1);
    return i;
  }

  private void writeAnywhere(Table wave, int i) {
    double length = wave.length();
    double hertz = frequency.at(i);
    double now = position;
    int index = Math.min((int) now, wave.length() - 1);
    out.set(
        i,
        amplitude.at(i)
            * (cubic ? wave.cubic(index, now - index) : wave.linear(index, now - index)));
    position = wrapped(now + stepOf(hertz, length), length);
  }

  private double stepOf(double hertz, double length) {
    return timeComesLast ? hertz * length * secondsPerStep : hertz * (length * secondsPerStep);
  }

  /** Quirk: a step back to just below 0 rounds to the length, and so reads the guard point. */
  private static double wrapped(double position, double length) {
    return position >= 0 ? Numbers.wrap(position, length) : Numbers.wrapBack(position, length);
  }
}
