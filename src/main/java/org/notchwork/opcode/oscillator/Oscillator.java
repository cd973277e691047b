package org.notchwork.opcode.oscillator;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.engine.Numbers;
import org.notchwork.engine.Opcode;
import org.notchwork.engine.value.Control;
import org.notchwork.engine.value.Signal;
import org.notchwork.opcode.gen.Interpolation;
import org.notchwork.opcode.gen.Table;

/** oscil, oscili and oscil3. The step is rounded at a-rate, and truncated at k-rate. */
final class Oscillator extends TablePhase {
  private final Interpolation interpolation;
  private final double @Nullable [] samples;
  private final Control control;
  private final Signal amplitude;
  private final Signal frequency;
  private double stepPerPeriod;

  private Oscillator(Call call, Interpolation interpolation) {
    super(call, 2);
    this.interpolation = interpolation;
    samples = call.output(0) instanceof double[] signal ? signal : null;
    control = samples == null ? call.controlOut(0) : new Control(0);
    amplitude = call.signal(0);
    frequency = call.signal(1);
  }

  static List<Form> forms(Interpolation interpolation) {
    Function<Call, Opcode> factory = call -> new Oscillator(call, interpolation);
    return List.of(
        Form.of("aOut <- xAmplitude, xFrequency, iTable=-1, iPhase=0", factory),
        Form.of("kOut <- kAmplitude, kFrequency, iTable=-1, iPhase=0", factory));
  }

  @Override
  public void init() {
    restart(1);
    stepPerPeriod = Table.PHASE_SPAN / instance.controlRate();
  }

  @Override
  public void perform(int from, int to) {
    Table wave = table.ready();
    if (samples == null) {
      double hertz = frequency.at(0);
      control.set(read(wave, phase) * amplitude.at(0));
      // The interpolating kinds read the frequency after writing what may be the same variable.
      hertz = interpolation == Interpolation.NONE ? hertz : frequency.at(0);
      phase = (phase + Numbers.truncate(hertz * stepPerPeriod)) & Table.PHASE_MASK;
    } else {
      fill(wave, samples, from, to);
    }
  }

  private void fill(Table wave, double[] out, int from, int to) {
    boolean modulated = frequency.isAudio();
    int step = Numbers.round(frequency.at(0) * stepPerHertz);
    int now = phase;
    for (int i = from; i < to; i++) {
      step = modulated ? Numbers.round(frequency.at(i) * stepPerHertz) : step;
      out[i] = read(wave, now) * amplitude.at(i);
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
}
