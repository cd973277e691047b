package org.notchwork.opcode.sound;

import org.notchwork.engine.Call;
import org.notchwork.engine.Mixer;
import org.notchwork.engine.Opcode;
import org.notchwork.engine.value.AudioArray;

/** out of an array of signals. */
final class OutputArray extends Opcode {
  private final Mixer mixer;
  private final AudioArray signals;

  OutputArray(Call call) {
    super(call);
    mixer = call.mixer();
    signals = (AudioArray) call.input(0);
  }

  @Override
  public void perform(int from, int to) {
    for (int i = 0; i < Math.min(signals.length(), instance.setup().channels()); i++) {
      mixer.add(i, signals.elements()[i], from, to);
    }
  }
}
