package org.notchwork.opcode.sound;

import org.notchwork.unit.Call;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;

/** outall: one signal to every channel. */
final class OutputToAll extends Opcode implements SelfContained {
  private final Mixer mixer;
  private final double[] signal;
  private final int channels;

  OutputToAll(Call call) {
    super(call);
    mixer = call.mixer();
    signal = call.audio(0);
    channels = instance.setup().channels();
  }

  @Override
  public void perform(int from, int to) {
    for (int channel = 0; channel < channels; channel++) {
      mixer.add(channel, signal, from, to);
    }
  }

  @Override
  public void performStrip(Strip strip) {
    for (int channel = 0; channel < channels; channel++) {
      mixer.add(channel, strip.input(0), strip);
    }
  }
}
