package org.notchwork.opcode.spectral;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Spectrum;

/** pvs2array: copies the frame, as far as it fits, to one array or to one for each part. */
final class ToArrays extends Opcode {
  private final Control serial = call.controlOut("kFrame");
  private final NumberArray[] arrays;
  private final Spectrum in;

  private ToArrays(Call call, boolean split) {
    super(call);
    arrays = arrays(call, split);
    in = call.spectrum("fIn");
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new ToArrays(call, false)), Form.of(call -> new ToArrays(call, true)));
  }

  /** Takes the next one or two inputs. */
  static NumberArray[] arrays(Call call, boolean split) {
    return split
        ? new NumberArray[] {call.numbers("kAmplitudes[]"), call.numbers("kFrequencies[]")}
        : new NumberArray[] {call.numbers("kBoth[]")};
  }

  @Override
  public void init() {
    for (NumberArray array : arrays) {
      array.rows(); // a fault if it has no size
    }
  }

  @Override
  public void perform(int from, int to) {
    float[] frame = in.values();
    for (int part = 0; part < arrays.length; part++) {
      double[] elements = arrays[part].elements();
      int count = Math.min(arrays[part].rows(), frame.length / arrays.length);
      for (int i = 0; i < count; i++) {
        elements[i] = frame[i * arrays.length + part];
      }
    }
    serial.set(in.serial());
  }
}
