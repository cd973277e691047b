package org.notchwork.opcode.oscillator;

import java.util.List;
import java.util.function.Function;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** oscil, oscili and oscil3. The step is rounded at a-rate, and truncated at k-rate. */
final class Oscillator extends TablePhase implements SelfContained {
  private final Interpolation interpolation;
  private final double[] out;
  private final Control control;
  private final Signal amplitude;
  private final Signal frequency;
  private double stepPerPeriod;

  private Oscillator(Call call, Interpolation interpolation) {
    super(call, 2);
    this.interpolation = interpolation;
    out = call.output(0) instanceof double[] signal ? signal : new double[0];
    control = call.output(0) instanceof Control value ? value : new Control(0);
    amplitude = call.signal(0);
    frequency = call.signal(1);
  }

  static List<Form> forms(Interpolation interpolation) {
    Function<Call, Opcode> factory = call -> new Oscillator(call, interpolation);
    Form audio = Form.of("aOut <- xAmplitude, xFrequency, iWave[], iPhase=0", factory);
    Form control = Form.of("kOut <- kAmplitude, kFrequency, iWave[], iPhase=0", factory);
    // Quirk: with an array and no rate written, oscil(...) alone is k-rate.
    boolean controlFirst = interpolation == Interpolation.NONE;
    return List.of(
        Form.of("aOut <- xAmplitude, xFrequency, iTable=-1, iPhase=0", factory),
        Form.of("kOut <- kAmplitude, kFrequency, iTable=-1, iPhase=0", factory),
        controlFirst ? control : audio,
        controlFirst ? audio : control);
  }

  @Override
  public void init() {
    restart(1);
    stepPerPeriod = Table.PHASE_SPAN / instance.controlRate();
  }

  @Override
  public void performControl(int from, int to) {
    double hertz = frequency.at(0);
    control.set(read(table.ready(), phase) * amplitude.at(0));
    // The interpolating kinds read the frequency after writing what may be the same variable.
    hertz = interpolation == Interpolation.NONE ? hertz : frequency.at(0);
    phase = (phase + Numbers.truncate(hertz * stepPerPeriod)) & Table.PHASE_MASK;
  }

  /** The usual cases have a loop each, which the JIT compiles once and for all. */
  @Override
  public void perform(int from, int to) {
    Table wave = table.ready();
    if (frequency.isAudio() || interpolation == Interpolation.CUBIC) {
      fill(wave, from, to);
    } else if (interpolation == Interpolation.LINEAR) {
      fillSteadyLinear(wave, steadyStep(), from, to);
    } else {
      fillSteady(wave, steadyStep(), from, to);
    }
  }

  private int steadyStep() {
    return Numbers.round(frequency.at(0) * stepPerHertz);
  }

  private void fill(Table wave, int from, int to) {
    int now = phase;
    for (int i = from; i < to; i++) {
      int step = Numbers.round(frequency.at(i) * stepPerHertz);
      out[i] = read(wave, now) * amplitude.at(i);
      now = (now + step) & Table.PHASE_MASK;
    }
    phase = now;
  }

  private void fillSteady(Table wave, int step, int from, int to) {
    int now = phase;
    for (int i = from; i < to; i++) {
      out[i] = wave.at(now) * amplitude.at(i);
      now = (now + step) & Table.PHASE_MASK;
    }
    phase = now;
  }

  private void fillSteadyLinear(Table wave, int step, int from, int to) {
    int now = phase;
    for (int i = from; i < to; i++) {
      out[i] = wave.linear(now) * amplitude.at(i);
      now = (now + step) & Table.PHASE_MASK;
    }
    phase = now;
  }

  private double read(Table wave, int at) {
    if (interpolation == Interpolation.LINEAR) {
      return wave.linear(at);
    }
    return interpolation == Interpolation.NONE
        ? wave.at(at)
        : wave.cubic(wave.indexOf(at), wave.fractionOf(at));
  }

  @Override
  public void performStrip(Strip strip) {
    boolean readsOwnOutput = frequency.is(control);
    if (interpolation == Interpolation.CUBIC || readsOwnOutput) {
      strip.performEachPeriod();
    } else if (out.length == 0) {
      playControl(strip.input(0), strip.input(1), strip.output(0), strip.periods());
    } else if (frequency.isAudio()) {
      playSwept(strip.input(1), strip.output(0), strip.frames());
      strip.amplify(0);
    } else {
      double[] gains = strip.gains(0);
      if (interpolation == Interpolation.LINEAR) {
        playLinear(gains, strip.input(1), strip.output(0), strip.periods(), strip.ksmps());
      } else {
        play(gains, strip.input(1), strip.output(0), strip.periods(), strip.ksmps());
      }
      if (amplitude.isAudio()) {
        strip.amplify(0);
      }
    }
  }

  private void playControl(double[] gains, double[] hertz, double[] lane, int periods) {
    int now = phase;
    for (int i = 0; i < periods; i++) {
      lane[i] = read(table, now) * gains[i];
      now = (now + Numbers.truncate(hertz[i] * stepPerPeriod)) & Table.PHASE_MASK;
    }
    phase = now;
  }

  private void playSwept(double[] hertz, double[] lane, int frames) {
    int now = phase;
    for (int i = 0; i < frames; i++) {
      lane[i] = read(table, now);
      now = (now + Numbers.round(hertz[i] * stepPerHertz)) & Table.PHASE_MASK;
    }
    phase = now;
  }

  private void play(double[] gains, double[] hertz, double[] lane, int periods, int ksmps) {
    Table wave = table;
    int now = phase;
    for (int period = 0; period < periods; period++) {
      double gain = gains[period];
      int step = Numbers.round(hertz[period] * stepPerHertz);
      for (int i = period * ksmps, end = i + ksmps; i < end; i++) {
        lane[i] = wave.at(now) * gain;
        now = (now + step) & Table.PHASE_MASK;
      }
    }
    phase = now;
  }

  private void playLinear(double[] gains, double[] hertz, double[] lane, int periods, int ksmps) {
    Table wave = table;
    int now = phase;
    for (int period = 0; period < periods; period++) {
      double gain = gains[period];
      int step = Numbers.round(hertz[period] * stepPerHertz);
      for (int i = period * ksmps, end = i + ksmps; i < end; i++) {
        lane[i] = wave.linear(now) * gain;
        now = (now + step) & Table.PHASE_MASK;
      }
    }
    phase = now;
  }
}
