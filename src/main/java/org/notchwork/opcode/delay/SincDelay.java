package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * vdelayx, vdelayxs and vdelayxw: variable delays with a windowed sinc. The first two read between
 * samples, as a moving listener would. The last writes between them, as a moving source would.
 */
final class SincDelay extends Opcode {
  private static final String SETTINGS = "aSeconds, iLongest, iWidth, iSkip=0";

  private final double[][] outs;
  private final double[][] ins;
  private final double[] seconds;
  private final Control longest;
  private final Control width;
  private final Control skip;
  private final boolean movesWriter;
  private final DelayLine[] lines;
  private final SincKernel kernel = new SincKernel();

  private SincDelay(Call call, boolean movesWriter) {
    super(call);
    this.movesWriter = movesWriter;
    int channels = call.outputCount();
    outs = new double[channels][];
    ins = new double[channels][];
    lines = new DelayLine[channels];
    for (int channel = 0; channel < channels; channel++) {
      outs[channel] = call.audioOut(channel);
      ins[channel] = call.audio(channel);
      lines[channel] = new DelayLine();
    }
    seconds = call.audio(channels);
    longest = call.control(channels + 1);
    width = call.control(channels + 2);
    skip = call.control(channels + 3);
  }

  static Form mono(boolean movesWriter) {
    return Form.of("aOut <- aIn, " + SETTINGS, call -> new SincDelay(call, movesWriter));
  }

  static Form stereo() {
    return Form.of(
        "aLeft, aRight <- aLeftIn, aRightIn, " + SETTINGS, call -> new SincDelay(call, false));
  }

  @Override
  public void init() {
    double length = longest.get() * instance.sampleRate();
    for (DelayLine line : lines) {
      line.restart(Math.abs(length) < 1 ? 1 : length, skip.get() != 0);
    }
    if (skip.get() == 0) {
      kernel.setWidth(width.get());
    }
  }

  @Override
  public void perform(int from, int to) {
    DelayLine first = lines[0];
    first.requireInitialised();
    double rate = movesWriter ? -instance.sampleRate() : instance.sampleRate();
    for (int i = from; i < to; i++) {
      kernel.aim(first.placeBefore(seconds[i] * rate), first.length());
      if (movesWriter) {
        kernel.scatter(ins[0][i], first);
        outs[0][i] = first.oldest();
        first.push(0);
      } else {
        read(i);
      }
    }
  }

  private void read(int sample) {
    // Every input is taken before any output is written, since they may be the same variables.
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel].push(ins[channel][sample]);
    }
    for (int channel = 0; channel < lines.length; channel++) {
      outs[channel][sample] = kernel.gather(lines[channel]);
    }
  }
}
