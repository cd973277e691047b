package org.notchwork.opcode.oscillator;

import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** poscil and poscil3: a table of any length, with a position in double precision. */
final class PreciseOscillator extends Opcode implements SelfContained {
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
    tables = call.readOnly(Tables.KEY);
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

  @Override
  public void performControl(int from, int to) {
    double length = table.ready().length();
    double step = frequency.at(0) * length * secondsPerStep;
    control.set(amplitude.at(0) * read(position));
    position = Numbers.wrap(position + step, length);
  }

  @Override
  public void perform(int from, int to) {
    double length = table.ready().length();
    if (cubic || frequency.isAudio() || amplitude.is(out) || !isSlow(frequency.at(0))) {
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
      now = Numbers.wrap(now + step, length);
    }
    position = now;
  }

  /** The usual case, a k-rate frequency below half the sample rate, in a loop with no calls. */
  private void play(double[] into, int from, int to, double gain, double hertz) {
    Table wave = table;
    double length = wave.length();
    double step = hertz * (length * secondsPerStep);
    double now = position;
    for (int i = from; i < to; i++) {
      int index = (int) now;
      into[i] = gain * wave.linear(index, now - index);
      now += step;
      if (now >= length) {
        now -= length;
      } else if (now < 0) {
        now = Math.min(now + length, Math.nextDown(length));
      }
    }
    position = now;
  }

  private double read(double at) {
    int index = (int) at;
    return cubic ? table.cubic(index, at - index) : table.linear(index, at - index);
  }

  @Override
  public void performStrip(Strip strip) {
    if (out.length == 0
        || cubic
        || frequency.isAudio()
        || !allSlow(strip.input(1), strip.periods())) {
      strip.performEachPeriod();
      return;
    }
    double[] lane = strip.output(0);
    double[] gains = strip.gains(0);
    double[] hertz = strip.input(1);
    int ksmps = strip.ksmps();
    for (int p = 0, periods = strip.periods(); p < periods; p++) {
      play(lane, p * ksmps, (p + 1) * ksmps, gains[p], hertz[p]);
    }
    if (amplitude.isAudio()) {
      strip.amplify(0);
    }
  }

  private boolean allSlow(double[] hertz, int count) {
    for (int i = 0; i < count; i++) {
      if (!isSlow(hertz[i])) {
        return false;
      }
    }
    return true;
  }

  private boolean isSlow(double hertz) {
    return Math.abs(hertz) * secondsPerStep < 0.5;
  }
}
