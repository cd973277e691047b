package org.notchwork.opcode.delay;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vdelayx, vdelayxs and vdelayxw: variable delays with a windowed sinc. The first two read between
 * samples, as a moving listener would. The last writes between them, as a moving source would.
 */
final class SincDelay extends Opcode {
  private final Signal[] outs;
  private final Signal[] ins;
  private final Signal seconds;
  private final Control longest;
  private final Control width;
  private final Control skip;
  private final boolean movesWriter;
  private final DelayLine[] lines;
  private final SincKernel kernel = new SincKernel();

  private SincDelay(Call call, boolean stereo, boolean movesWriter) {
    super(call);
    this.movesWriter = movesWriter;
    outs = call.signalOuts(stereo ? "aLeft, aRight" : "aOut");
    ins = call.signals(stereo ? "aLeftIn, aRightIn" : "aIn");
    seconds = call.signal("aSeconds");
    longest = call.control("iLongest");
    width = call.control("iWidth");
    skip = call.control("iSkip=0");
    lines = new DelayLine[ins.length];
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel] = new DelayLine();
    }
  }

  static Form mono(boolean movesWriter) {
    return Form.of(call -> new SincDelay(call, false, movesWriter));
  }

  static Form stereo() {
    return Form.of(call -> new SincDelay(call, true, false));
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
      kernel.aim(first.placeBefore(seconds.at(i) * rate), first.length());
      if (movesWriter) {
        kernel.scatter(ins[0].at(i), first);
        outs[0].set(i, first.oldest());
        first.push(0);
      } else {
        read(i);
      }
    }
  }

  private void read(int sample) {
    // Every input is taken before any output is written, since they may be the same variables.
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel].push(ins[channel].at(sample));
    }
    for (int channel = 0; channel < lines.length; channel++) {
      outs[channel].set(sample, kernel.gather(lines[channel]));
    }
  }
}
