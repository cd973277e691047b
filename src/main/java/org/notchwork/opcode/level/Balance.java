package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** balance: scales a signal to the RMS level of another. balance2 does so at every sample. */
final class Balance extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Signal model = call.signal("aModel");
  private final Control cutoff = call.control("iCutoff=10");
  private final Control skip = call.control("iSkip=0");
  private final boolean everySample;
  private final PowerMeter inMeter = new PowerMeter();
  private final PowerMeter modelMeter = new PowerMeter();
  private final GainRamp ramp = new GainRamp();

  private Balance(Call call, boolean everySample) {
    super(call);
    this.everySample = everySample;
  }

  static Form form(boolean everySample) {
    return Form.of(call -> new Balance(call, everySample));
  }

  @Override
  public void init() {
    boolean keep = skip.get() != 0;
    inMeter.start(cutoff.get(), instance.sampleRate(), keep);
    modelMeter.start(cutoff.get(), instance.sampleRate(), keep);
    if (!keep) {
      ramp.clear();
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] source = in.samples();
    double[] wanted = model.samples();
    double[] target = out.samples();
    if (everySample || instance.ksmps() == 1) {
      for (int i = from; i < to; i++) {
        double gain = gain(inMeter.measure(source[i]), modelMeter.measure(wanted[i]));
        target[i] = source[i] * (everySample ? gain : ramp.jumpTo(gain));
      }
      return;
    }
    for (int start = from, end; start < to; start = end) {
      end = Math.min(start + instance.ksmps(), to);
      PowerMeter.measure(inMeter, source, modelMeter, wanted, start, end);
      ramp.apply(gain(inMeter.power(), modelMeter.power()), source, target, start, end);
    }
  }

  private static double gain(double power, double wanted) {
    return Math.sqrt(power == 0 ? wanted : wanted / power);
  }
}
