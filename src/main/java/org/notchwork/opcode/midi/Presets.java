package org.notchwork.opcode.midi;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;

/**
 * pset: the p-fields that an instrument's notes have unless they are given others. It holds
 * wherever it stands in the instrument.
 *
 * <p>Quirk: only constants count. A variable stands for 0.
 */
final class Presets extends Opcode {
  Presets(Call call) {
    super(call);
    call.accept("iField...");
    double[] values = new double[call.inputCount()];
    for (int i = 0; i < values.length; i++) {
      values[i] = call.inputIsConstant(i) ? call.control(i).get() : 0;
    }
    instance.presetFields(values);
  }
}
