package org.notchwork.opcode.sound;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** outrg: signals to channels in a row, from a first that can change. Any past nchnls are lost. */
final class OutputRange extends Opcode {
  private final Control firstChannel = call.control("kFirstChannel");
  private final double[][] signals = call.audios("aIn...");
  private final Mixer mixer = call.mixer();

  OutputRange(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    int first = (int) firstChannel.get();
    if (first < 1) {
      throw new Fault("the first channel is 1, not " + first);
    }
    if (first - 1L + signals.length > instance.setup().channels()
        && instance.ksmps() < instance.setup().ksmps()) {
      throw new Fault("under a local ksmps, Csound spills a channel past nchnls into the others");
    }
    for (int i = 0; i < Math.min(signals.length, instance.setup().channels() - first + 1); i++) {
      mixer.atPeriodStart().add(first - 1 + i, signals[i], from, to);
    }
  }
}
