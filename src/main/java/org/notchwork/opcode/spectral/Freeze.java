package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/** pvsfreeze. A reused instance that starts frozen holds the last note's frame. */
final class Freeze extends Transform {
  private final Control[] switches = call.controls("kHoldAmplitudes, kHoldFrequencies");
  private float[] held = {};

  Freeze(Call call) {
    super(call);
  }

  @Override
  public void init() {
    super.init();
    if (held.length < out.values().length) {
      held = new float[out.values().length];
    }
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    if (frame == result) {
      // Quirk: Csound clears the output before it reads the input.
      out.clear();
    }
    for (int part = 0; part < 2; part++) {
      if (switches[part].get() < 1) {
        for (int at = part; at <= 2 * top + 1; at += 2) {
          held[at] = frame[at];
        }
      }
    }
    System.arraycopy(held, 0, result, 0, result.length);
  }
}
