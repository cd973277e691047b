package org.notchwork.opcode.bus;

import org.notchwork.toolkit.channel.AudioInput;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * inz: the audio input into nchnls zak signals in a row, which must leave two more after them.
 *
 * <p>Quirk, still interleaved: the frames are copied as they lie, so only a mono input is right.
 */
final class ZakInput extends Opcode {
  private final Control index = call.control("kIndex");
  private final Zak zak = call.writes(Zak.KEY);
  private final AudioInput input = call.writes(AudioInput.KEY);

  ZakInput(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    input.noteReading();
    zak.checkExists();
    int channels = instance.setup().channels();
    int first = zak.signalIndex(index.get());
    if (first + channels + 2 > zak.signalCount()) {
      throw new Fault("the zak space needs a size over " + (first + channels) + " for the input");
    }
    int ksmps = instance.ksmps();
    double[] frames = input.frames();
    int shift = instance.blockOffset() * instance.setup().inputChannels();
    for (int at = 0; at < channels * ksmps; at++) {
      boolean heard = at % ksmps >= from && at % ksmps < to && shift + at < frames.length;
      zak.samples()[first * ksmps + at] = heard ? frames[shift + at] : 0;
    }
  }
}
