package org.notchwork.opcode.sound;

import java.util.Arrays;
import org.notchwork.toolkit.channel.AudioInput;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;

/**
 * inx: an input of 16 channels.
 *
 * <p>Quirk, one sample: only the first of each block is set, to the block's last frame.
 */
final class SixteenInputs extends Opcode {
  private static final int CHANNELS = 16;

  private final double[][] outs = new double[CHANNELS][];
  private final AudioInput input = call.writes(AudioInput.KEY);

  SixteenInputs(Call call) {
    super(call);
    for (int channel = 0; channel < CHANNELS; channel++) {
      outs[channel] = call.audioOut("aOut" + (channel + 1));
    }
    call.mayKeepOutputs();
  }

  @Override
  public void perform(int from, int to) {
    input.noteReading();
    int channels = instance.setup().inputChannels();
    if (channels != CHANNELS) {
      throw new Fault("there are " + channels + " input channels and " + CHANNELS + " outputs");
    }
    int last = (instance.blockOffset() + to - from - 1) * CHANNELS;
    for (int channel = 0; channel < CHANNELS && from < to; channel++) {
      // What Csound clears for a note's early end lies at the start of the block.
      Arrays.fill(outs[channel], 0, instance.ksmps() - to, 0);
      outs[channel][0] = input.frames()[last + channel];
    }
  }
}
