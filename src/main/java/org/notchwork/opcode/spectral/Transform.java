package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Spectrum;

/** An opcode that makes a frame out of each frame of its first input. */
abstract class Transform extends Follower {
  final Spectrum out = call.spectrumOut("fOut");

  Transform(Call call) {
    super(call);
  }

  Transform(Call call, String input) {
    super(call, input);
  }

  /** Unless it is cleared, the output of a reused instance starts with the last note's frame. */
  @Override
  public void init() {
    super.init();
    out.restart(in.layout());
  }

  @Override
  public final void perform(int from, int to) {
    if (out.values().length == 0) {
      throw Fault.notInitialised();
    }
    if (takeFrame()) {
      int size = out.layout().size();
      if (size == 0) {
        // Only a stream that has started since the init pass has anything to pass on.
        Streams.frame(out, in.layout().size());
      } else {
        transform(Streams.frame(in, size), out.values(), size / 2);
      }
      out.setSerial(in.serial());
    }
  }

  /**
   * Bin k, from 0 to {@code top}, has its amplitude at 2k and its frequency at 2k + 1. The two
   * frames may be one.
   */
  abstract void transform(float[] frame, float[] result, int top);
}
