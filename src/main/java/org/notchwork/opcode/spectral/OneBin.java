package org.notchwork.opcode.spectral;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** pvsbin. Quirk: half a bin further on, it reads a frequency and the next bin's amplitude. */
final class OneBin extends Follower {
  private final Object[] outputs;
  private final Control bin = call.control("kBin");

  private OneBin(Call call, String amplitude, String frequency) {
    super(call);
    outputs = new Object[] {call.output(amplitude), call.output(frequency)};
    call.mayKeepOutputs();
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new OneBin(call, "kAmplitude", "kFrequency")),
        Form.of(call -> new OneBin(call, "aAmplitude", "aFrequency")),
        Form.of(call -> new OneBin(call, "kAmplitude", "aFrequency")),
        Form.of(call -> new OneBin(call, "aAmplitude", "kFrequency")));
  }

  @Override
  public void perform(int from, int to) {
    float[] frame = in.values();
    int at = Numbers.truncate(bin.get() * 2);
    if (takeFrame() && at >= 0 && at < frame.length) {
      for (int part = 0; part < 2; part++) {
        double value = at + part < frame.length ? frame[at + part] : 0;
        if (outputs[part] instanceof double[] signal) {
          signal[0] = value;
        } else {
          ((Control) outputs[part]).set(value);
        }
      }
    }
  }
}
