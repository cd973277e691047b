package org.notchwork.opcode.oscillator;

import java.util.List;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/**
 * oscil, oscili and oscil3: out = amplitude · wave(phase), with a 28-bit phase whose step is
 * rounded at a-rate and truncated at k-rate.
 */
final class Oscillator extends Opcode {
  private final Signal out = call.signalOut("#Out");
  private final Signal amplitude = call.signal("~Amplitude");
  private final Signal frequency = call.signal("~Frequency");
  private final Cycle cycle;
  private final Interpolation interpolation;
  private double stepPerHertz;

  private Oscillator(Call call, Interpolation interpolation, String wave) {
    super(call);
    this.interpolation = interpolation;
    cycle = new Cycle(call, wave);
  }

  static List<Form> forms(Interpolation kind) {
    List<Form> forms = Form.atRates("ak", call -> new Oscillator(call, kind, "iTable=-1"));
    // Quirk: with an array and no rate written, oscil(...) alone is k-rate.
    String rates = kind == Interpolation.NONE ? "ka" : "ak";
    forms.addAll(Form.atRates(rates, call -> new Oscillator(call, kind, "iWave[]")));
    return forms;
  }

  @Override
  public void init() {
    cycle.restart(1);
    stepPerHertz =
        Table.PHASE_SPAN / (out.isAudio() ? instance.sampleRate() : instance.controlRate());
  }

  @Override
  public void perform(int from, int to) {
    Table wave = cycle.table.ready();
    if (!out.isAudio()) {
      stepByPeriods(wave, from, to);
    } else if (interpolation == Interpolation.LINEAR) {
      writeLines(wave, out.samples(), from, to);
    } else if (interpolation == Interpolation.NONE) {
      writePoints(wave, out.samples(), from, to);
    } else {
      writeCubics(wave, out.samples(), from, to);
    }
  }

  // A loop for each kind is small enough for the JIT to lift the signals' tests out of it.

  private void writeLines(Table wave, double[] samples, int from, int to) {
    int steady = frequency.varies() ? 0 : stepAt(from);
    int phase = cycle.phase;
    for (int i = from; i < to; i++) {
      int step = frequency.varies() ? stepAt(i) : steady;
      samples[i] = wave.linear(phase) * amplitude.at(i);
      phase = (phase + step) & Table.PHASE_MASK;
    }
    cycle.phase = phase;
  }

  private void writePoints(Table wave, double[] samples, int from, int to) {
    int steady = frequency.varies() ? 0 : stepAt(from);
    int phase = cycle.phase;
    for (int i = from; i < to; i++) {
      int step = frequency.varies() ? stepAt(i) : steady;
      samples[i] = wave.at(phase) * amplitude.at(i);
      phase = (phase + step) & Table.PHASE_MASK;
    }
    cycle.phase = phase;
  }

  private void writeCubics(Table wave, double[] samples, int from, int to) {
    int steady = frequency.varies() ? 0 : stepAt(from);
    int phase = cycle.phase;
    for (int i = from; i < to; i++) {
      int step = frequency.varies() ? stepAt(i) : steady;
      samples[i] = wave.cubic(wave.indexOf(phase), wave.fractionOf(phase)) * amplitude.at(i);
      phase = (phase + step) & Table.PHASE_MASK;
    }
    cycle.phase = phase;
  }

  private int stepAt(int sample) {
    return Numbers.round(frequency.at(sample) * stepPerHertz);
  }

  private void stepByPeriods(Table wave, int from, int to) {
    int phase = cycle.phase;
    for (int i = from; i < to; i++) {
      double hertz = frequency.at(i);
      out.set(i, read(wave, phase) * amplitude.at(i));
      // Quirk: the interpolating kinds read the frequency after writing what may be its variable.
      hertz = interpolation == Interpolation.NONE ? hertz : frequency.at(i);
      phase = (phase + Numbers.truncate(hertz * stepPerHertz)) & Table.PHASE_MASK;
    }
    cycle.phase = phase;
  }

  private double read(Table wave, int phase) {
    if (interpolation == Interpolation.LINEAR) {
      return wave.linear(phase);
    }
    return interpolation == Interpolation.NONE
        ? wave.at(phase)
        : wave.cubic(wave.indexOf(phase), wave.fractionOf(phase));
  }
}
