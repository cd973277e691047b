package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Spectrum;

/** An opcode that takes up each frame of its first input once. */
abstract class Follower extends Opcode {
  final Spectrum in;
  private int seen;

  Follower(Call call) {
    this(call, "fIn");
  }

  Follower(Call call, String input) {
    super(call);
    in = call.spectrum(input);
  }

  @Override
  public void init() {
    seen = 0;
  }

  /** Whether a frame has come since the last time that this said so. */
  final boolean takeFrame() {
    if (seen >= in.serial()) {
      return false;
    }
    seen = in.serial();
    return true;
  }
}
