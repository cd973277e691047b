package org.notchwork.opcode.sound;

import org.notchwork.unit.Call;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.AudioArray;

/** out of an array of signals. */
final class OutputArray extends Opcode {
  private final AudioArray signals = (AudioArray) call.input("aSignals[]");
  private final Mixer mixer = call.mixer();

  OutputArray(Call call) {
    super(call);
    call.needsBlocks();
  }

  @Override
  public void perform(int from, int to) {
    for (int i = 0; i < Math.min(signals.length(), instance.setup().channels()); i++) {
      mixer.add(i, signals.elements()[i], from, to);
    }
  }
}
