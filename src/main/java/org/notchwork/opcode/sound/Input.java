package org.notchwork.opcode.sound;

import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.channel.AudioInput;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;

/** in, ins and inch. A sample-accurate note hears its first block from the start, as in Csound. */
final class Input extends Opcode {
  private final AudioInput input;
  private final double[] frames;
  private final Control[] numbers;
  private final int channels;

  private Input(Call call, String outputs, boolean numbered) {
    super(call);
    call.output(outputs);
    input = call.writes(AudioInput.KEY);
    frames = input.frames();
    numbers = numbered ? call.controls("kChannel, kChannel...") : new Control[0];
    channels = instance.setup().inputChannels();
  }

  static Form all(String outputs) {
    return Form.of(call -> new Input(call, outputs, false)).with(Trait.READS_AUDIO_INPUT);
  }

  static Form byNumber() {
    return Form.of(call -> new Input(call, "aOut, aOut...", true)).with(Trait.READS_AUDIO_INPUT);
  }

  @Override
  public void init() {
    if (call.output(0) instanceof AudioArray array && array.dimensions() == 0) {
      array.reshape(channels);
    }
  }

  @Override
  public void perform(int from, int to) {
    input.noteReading();
    if (call.output(0) instanceof AudioArray array) {
      for (int i = 0; i < Math.min(array.length(), channels); i++) {
        read(i, array.elements()[i], from, to);
      }
      return;
    }
    int expected = numbers.length > 0 ? numbers.length : channels;
    if (call.outputCount() != expected) {
      throw new Fault(
          "there are " + expected + " input channels and " + call.outputCount() + " outputs");
    }
    for (int i = 0; i < expected; i++) {
      read(
          numbers.length > 0 ? Numbers.round(numbers[i].get()) - 1 : i, call.audioOut(i), from, to);
    }
  }

  private void read(int channel, double[] out, int from, int to) {
    boolean exists = channel >= 0 && channel < channels;
    int at = instance.blockOffset() * channels + channel;
    for (int i = from; i < to; i++, at += channels) {
      out[i] = exists ? frames[at] : 0;
    }
  }
}
