package org.notchwork.opcode.math;

import java.util.List;
import java.util.function.Function;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** min, max and maxabs of any number of inputs. */
final class Extreme extends AnyRate {
  private final Signal[] inputs;
  private final boolean greatest;
  private final boolean magnitudes;

  private Extreme(Call call, boolean greatest, boolean magnitudes) {
    super(call);
    this.magnitudes = magnitudes;
    this.greatest = greatest;
    inputs = new Signal[call.inputCount()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = call.signal(i);
    }
  }

  static List<Form> forms(boolean greatest) {
    Function<Call, Opcode> factory = call -> new Extreme(call, greatest, false);
    return List.of(
        Form.of("aOut <- aFirst, aOther...", factory),
        Form.initOnly("iOut <- iFirst, iOther...", factory),
        Form.of("kOut <- kFirst, kOther...", factory));
  }

  static List<Form> largestMagnitude() {
    Function<Call, Opcode> factory = call -> new Extreme(call, true, true);
    return List.of(
        Form.of("aOut <- aFirst, aOther...", factory),
        Form.of("kOut <- kFirst, kOther...", factory));
  }

  private double input(int index, int sample) {
    double value = inputs[index].at(sample);
    return magnitudes ? Math.abs(value) : value;
  }

  @Override
  protected double at(int sample) {
    double best = input(0, sample);
    for (int i = 1; i < inputs.length; i++) {
      double other = input(i, sample);
      if (greatest ? other > best : other < best) {
        best = other;
      }
    }
    return best;
  }
}
