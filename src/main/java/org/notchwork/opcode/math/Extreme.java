package org.notchwork.opcode.math;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Signal;

/** min, max and maxabs of any number of inputs. */
final class Extreme extends AnyRate {
  private final Signal[] inputs = call.signals("#First, #Other...");
  private final boolean greatest;
  private final boolean magnitudes;

  private Extreme(Call call, boolean greatest, boolean magnitudes) {
    super(call);
    this.magnitudes = magnitudes;
    this.greatest = greatest;
  }

  static List<Form> forms(boolean greatest) {
    return Form.atRates("aik", call -> new Extreme(call, greatest, false));
  }

  static List<Form> largestMagnitude() {
    return Form.atRates("ak", call -> new Extreme(call, true, true));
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
