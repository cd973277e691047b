package org.notchwork.opcode.sound;

import org.notchwork.unit.Call;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** outall: one signal to every channel. */
final class OutputToAll extends Opcode {
  private final Signal signal = call.signal("aIn");
  private final Mixer mixer = call.mixer();
  private final int channels;

  OutputToAll(Call call) {
    super(call);
    channels = instance.setup().channels();
  }

  @Override
  public void perform(int from, int to) {
    for (int channel = 0; channel < channels; channel++) {
      mixer.add(channel, signal.samples(), from, to);
    }
  }
}
