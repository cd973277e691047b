package org.notchwork.opcode.spectral;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Spectrum;

/** pvsfromarray: each hop, a frame from one array or from one for each part. */
final class FromArrays extends Opcode {
  private final Spectrum out = call.spectrumOut("fOut");
  private final NumberArray[] arrays;
  private final Control[] settings;
  private long elapsed;
  private int filled;

  private FromArrays(Call call, boolean split) {
    super(call);
    arrays = ToArrays.arrays(call, split);
    settings = call.controls("iHop=0, iWindowSize=0, iWindowType=1");
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new FromArrays(call, false)), Form.of(call -> new FromArrays(call, true)));
  }

  @Override
  public void init() {
    int count = arrays[0].rows();
    if (arrays[arrays.length - 1].rows() != count) {
      throw new Fault("the arrays of amplitudes and frequencies differ in size");
    }
    int size = count * arrays.length - 2;
    out.restart(Streams.layout(size, settings[0].get(), settings[1].get(), settings[2].get(), 0));
    out.clear();
    elapsed = 0;
    filled = 0;
  }

  @Override
  public void perform(int from, int to) {
    elapsed += instance.ksmps();
    if (elapsed > out.layout().hop()) {
      elapsed -= out.layout().hop();
      out.setSerial(out.serial() + 1);
    }
    if (filled < out.serial()) {
      filled = out.serial();
      float[] frame = out.values();
      for (int part = 0; part < arrays.length; part++) {
        double[] elements = arrays[part].elements();
        int count = Math.min(arrays[part].rows(), frame.length / arrays.length);
        for (int i = 0; i < count; i++) {
          frame[i * arrays.length + part] = (float) elements[i];
        }
      }
    }
  }
}
