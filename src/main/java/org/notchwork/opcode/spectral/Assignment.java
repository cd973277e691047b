package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Spectrum;

/** = and init of an f variable. Both start it silent, with the layout of the source. */
final class Assignment extends Opcode {
  private final Spectrum out = call.spectrumOut("fOut");
  private final Spectrum in = call.spectrum("fIn");

  Assignment(Call call) {
    super(call);
  }

  static Form initialiser() {
    return Form.initOnly(Assignment::new);
  }

  @Override
  public void init() {
    out.restart(in.layout());
    out.clear();
  }

  /** Quirk: the copy counts one ahead of its source, and never catches up once it is behind. */
  @Override
  public void perform(int from, int to) {
    if (out != in && out.serial() == in.serial()) {
      float[] frame = in.values();
      System.arraycopy(frame, 0, out.values(), 0, Math.min(frame.length, out.values().length));
      out.setSerial(out.serial() + 1);
    }
  }
}
