package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/** pvsarp: applies a gain to one bin, a share of the way up the spectrum, and dims the others. */
final class Spotlight extends Transform {
  private final Control place = call.control("kPlace");
  private final Control depth = call.control("kDepth");
  private final Control gain = call.control("kGain");

  Spotlight(Call call) {
    super(call);
  }

  @Override
  void transform(float[] frame, float[] result, int top) {
    // Quirk: a place from 1 up picks no bin, until it reaches their number and picks the top one.
    double share = place.get() >= 0 ? place.get() : 0;
    int lit = share < top + 1 ? (int) (share * (top + 1)) : top;
    double dimmed = 1 - Streams.share(depth.get());
    for (int bin = 0; bin <= top; bin++) {
      result[2 * bin] = (float) (frame[2 * bin] * (bin == lit ? (float) gain.get() : dimmed));
      result[2 * bin + 1] = frame[2 * bin + 1];
    }
  }
}
