package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Signal;

/**
 * pvsmooth: a one-pole low-pass from frame to frame, on the amplitudes and on the frequencies. A
 * cutoff of 1 is half the frame rate.
 *
 * <pre>b = 2 − cos(π·cutoff)    c = b − √(b² − 1)    y = (1 − c)·x + c·y'</pre>
 */
final class Smooth extends Transform {
  private final Signal[] cutoffs = call.signals("xAmplitudeCutoff, xFrequencyCutoff");
  private float[] last = {};

  Smooth(Call call) {
    super(call);
  }

  @Override
  public void init() {
    super.init();
    last = Streams.room(last, 1, in.layout());
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    for (int part = 0; part < 2; part++) {
      double b = 2 - Math.cos(Math.PI * Streams.share(cutoffs[part].at(0)));
      double pole = b - Math.sqrt(b * b - 1);
      for (int at = part; at <= 2 * top + 1; at += 2) {
        float value = (float) (frame[at] * (1 - pole) + last[at] * pole);
        last[at] = Math.abs(value) < Float.MIN_NORMAL ? 0 : value;
      }
    }
    System.arraycopy(last, 0, result, 0, result.length);
  }
}
