package org.notchwork.opcode.sound;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** out and its other names: signals to channels in a row. Any past nchnls are left out. */
final class Output extends Opcode {
  private final Mixer mixer;
  private final Signal[] signals;
  private final int first;
  private final int count;

  private Output(Call call, int first, String inputs) {
    super(call);
    this.first = first;
    mixer = call.mixer();
    signals = call.signals(inputs);
    count = Math.min(signals.length, instance.setup().channels() - first);
  }

  static Form inOrder() {
    return Form.of(call -> new Output(call, 0, "aIn..."));
  }

  static Form toChannel(int channel) {
    return Form.of(call -> new Output(call, channel, "aIn"));
  }

  @Override
  public void init() {
    if (count < signals.length) {
      String problem = "nchnls is " + instance.setup().channels();
      if (first > 0) {
        throw new Fault(problem + ", so there is no channel " + (first + 1));
      }
      instance.warn(problem + ", so the other signals are left out");
    }
  }

  @Override
  public void perform(int from, int to) {
    for (int i = 0; i < count; i++) {
      mixer.add(first + i, signals[i].samples(), from, to);
    }
  }
}
