package org.notchwork.opcode.sound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.AudioArray;

/** monitor: what the notes before this one, and this one so far, have sent to the output. */
final class Monitor extends Opcode {
  private final Mixer mixer;
  private final @Nullable AudioArray array;
  private final int channels;

  private Monitor(Call call, String outputs) {
    super(call);
    array = call.output(outputs) instanceof AudioArray signals ? signals : null;
    mixer = call.sharedMixer();
    channels = instance.setup().channels();
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new Monitor(call, "aOut, aOut...")),
        Form.of(call -> new Monitor(call, "aOut[]")));
  }

  @Override
  public void init() {
    if (array != null) {
      array.reshape(channels);
    } else if (call.outputCount() != channels) {
      throw new Fault("nchnls is " + channels + ", so it needs as many outputs");
    }
  }

  @Override
  public void perform(int from, int to) {
    for (int channel = 0; channel < channels; channel++) {
      (array == null ? mixer.atPeriodStart() : mixer)
          .read(
              channel,
              array == null ? call.audioOut(channel) : array.elements()[channel],
              from,
              to);
    }
  }
}
