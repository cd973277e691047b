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
    double length = wave.length();
    double first = timeComesLast ? length : length * secondsPerStep;
    double second = timeComesLast ? secondsPerStep : 1;
    double now = position;
    for (int i = from; i < to; i++) {
      double step = frequency.at(i) * first * second;
      int index = Math.min((int) now, wave.length() - 1);
      out.set(
          i,
          amplitude.at(i)
              * (cubic ? wave.cubic(index, now - index) : wave.linear(index, now - index)));
      now = wrapped(now + step, length);
    }
    position = now;
  }

  /** Quirk: a step back to just below 0 rounds to the length, and so reads the guard point. */
  private static double wrapped(double position, double length) {
    return position >= 0 ? Numbers.wrap(position, length) : Numbers.wrapBack(position, length);
  }
}
