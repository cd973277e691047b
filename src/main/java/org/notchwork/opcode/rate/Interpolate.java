package org.notchwork.opcode.rate;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** interp and a(): a line across each block, from the last value to the present one. */
final class Interpolate extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("kIn");
  private final Control skip;
  private final Control fromInput;
  private final Control first;
  private double reached;
  private boolean startsAtInput;

  private Interpolate(Call call, boolean hasOptions) {
    super(call);
    skip = hasOptions ? call.control("iSkip=0") : new Control(0);
    fromInput = hasOptions ? call.control("iFromInput=0") : new Control(0);
    first = hasOptions ? call.control("iStart=0") : new Control(0);
  }

  static Form form(boolean hasOptions) {
    return Form.of(call -> new Interpolate(call, hasOptions));
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      startsAtInput = fromInput.get() != 0;
      reached = first.get();
    }
  }

  @Override
  public void perform(int from, int to) {
    double[] samples = out.samples();
    int ksmps = instance.ksmps();
    double value = startsAtInput ? in.at(from) : reached;
    startsAtInput = false;
    for (int start = from; start < to; start += ksmps) {
      int end = Math.min(start + ksmps, to);
      double step = (in.at(start) - value) / (end - start);
      // In two strands, as Csound's compiler has it, so that the last bits agree.
      double even = value;
      double odd = value + step;
      int i = start;
      for (; i + 1 < end; i += 2, even += 2 * step, odd += 2 * step) {
        samples[i] = even + step;
        samples[i + 1] = odd + step;
      }
      if (i < end) {
        samples[i] = value + (i - start) * step + step;
      }
      value = samples[end - 1];
    }
    reached = value;
  }
}
