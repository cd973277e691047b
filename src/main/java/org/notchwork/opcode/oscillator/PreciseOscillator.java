package org.notchwork.opcode.oscillator;

import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** poscil and poscil3: a table of any length, with a position in double precision. */
final class PreciseOscillator extends Opcode {
  private final Tables tables;
  private final double[] out;
  private final Control control;
  private final Signal amplitude;
  private final Signal frequency;
  private final Control number;
  private final Control startPhase;
  private final boolean cubic;
  private Table table = Table.NONE;
  private double secondsPerStep;
  private double position;

  private PreciseOscillator(Call call, boolean cubic) {
    super(call);
    this.cubic = cubic;
    tables = call.reads(Tables.KEY);
    out = call.output(0) instanceof double[] signal ? signal : new double[0];
    control = call.output(0) instanceof Control value ? value : new Control(0);
    amplitude = call.signal(0);
    frequency = call.signal(1);
    number = call.control(2);
    startPhase = call.control(3);
  }

  static List<Form> forms(boolean cubic) {
    Function<Call, Opcode> factory = call -> new PreciseOscillator(call, cubic);
    return List.of(
        Form.of("aOut <- xAmplitude, xFrequency, iTable=-1, iPhase=0", factory),
        Form.of("kOut <- kAmplitude, kFrequency, iTable=-1, iPhase=0", factory));
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    secondsPerStep = 1 / (out.length == 0 ? instance.controlRate() : instance.sampleRate());
    double start = startPhase.get() >= 0 ? startPhase.get() * table.length() : position;
    position = Numbers.wrap(start, table.length());
  }

  private void performControl() {
    double length = table.ready().length();
    double step = frequency.at(0) * length * secondsPerStep;
    control.set(amplitude.at(0) * read(position));
    position = advanced(position, step, length);
  }

  @Override
  public void perform(int from, int to) {
    if (out.length == 0) {
      performControl();
      return;
    }
    double length = table.ready().length();
    if (cubic || frequency.isAudio() || amplitude.is(out)) {
      fill(from, to, length);
    } else if (amplitude.isAudio()) {
      play(out, from, to, 1, frequency.at(0));
      double[] gains = amplitude.samples();
      for (int i = from; i < to; i++) {
        out[i] *= gains[i];
      }
    } else {
      play(out, from, to, amplitude.at(0), frequency.at(0));
    }
  }

  private void fill(int from, int to, double length) {
    // Csound groups the step's factors differently for poscil3 with a k-rate frequency.
    double stepPerHertz = length * secondsPerStep;
    double steadyStep =
        cubic ? frequency.at(0) * length * secondsPerStep : frequency.at(0) * stepPerHertz;
    double now = position;
    for (int i = from; i < to; i++) {
      double step = frequency.isAudio() ? frequency.at(i) * stepPerHertz : steadyStep;
      out[i] = amplitude.at(i) * read(now);
      now = advanced(now, step, length);
    }
    position = now;
  }

  /** The usual case, a k-rate frequency. */
  private void play(double[] into, int from, int to, double gain, double hertz) {
    position = run(into, from, to, gain, hertz, position);
  }

  private void playPeriods(double[] lane, double[] gains, double[] hertz, int periods, int ksmps) {
    double now = position;
    for (int period = 0; period < periods; period++) {
      now = run(lane, period * ksmps, (period + 1) * ksmps, gains[period], hertz[period], now);
    }
    position = now;
  }

  /** Returns the position after the range. */
  private double run(double[] into, int from, int to, double gain, double hertz, double start) {
    Table wave = table;
    double length = wave.length();
    double step = hertz * (length * secondsPerStep);
    double now = start;
    for (int i = from; i < to; i++) {
      int index = Math.min((int) now, wave.length() - 1);
      into[i] = gain * wave.linear(index, now - index);
      now = advanced(now, step, length);
    }
    return now;
  }

  /** Quirk: a step back to just below 0 rounds to the length, and so reads the guard point. */
  private static double advanced(double position, double step, double length) {
    double next = position + step;
    return next >= 0 ? Numbers.wrap(next, length) : Numbers.wrapBack(next, length);
  }

  private double read(double at) {
    int index = Math.min((int) at, table.length() - 1);
    return cubic ? table.cubic(index, at - index) : table.linear(index, at - index);
  }
}
