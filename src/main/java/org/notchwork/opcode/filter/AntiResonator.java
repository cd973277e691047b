package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * areson: the input, doubled for RMS scaling, less what reson would give.
 *
 * <p>Quirk, late sweep: an a-rate parameter counts only by its value at the end of the block
 * before.
 */
final class AntiResonator extends Opcode {
  private final Signal output = call.signalOut("aOut");
  private final Signal input = call.signal("aIn");
  private final Signal centre = call.signal("xCentre");
  private final Signal width = call.signal("xWidth");
  private final Control scalingArgument = call.control("iScaling=0");
  private final Control skip = call.control("iSkip=0");
  private final PolePair poles = new PolePair();
  private Scaling scaling = Scaling.NONE;
  private double inputGain;
  private double last;
  private double beforeLast;

  AntiResonator(Call call) {
    super(call);
  }

  @Override
  public void init() {
    scaling = Scaling.of(scalingArgument);
    poles.forget(2 * Math.PI / instance.sampleRate());
    if (skip.get() == 0) {
      last = 0;
      beforeLast = 0;
    }
  }

  private double dryGain() {
    return scaling == Scaling.RMS ? 2 : 1;
  }

  /** Takes in either the a-rate parameters or the slower ones. */
  private void tune(boolean audio, int sample) {
    double radiansPerHertz = 2 * Math.PI / instance.sampleRate();
    boolean moved =
        centre.isAudio() == audio && poles.setCentre(centre.at(sample) * radiansPerHertz);
    boolean resized =
        width.isAudio() == audio && poles.setWidth(width.at(sample) * radiansPerHertz);
    if (moved || resized) {
      inputGain = dryGain() - poles.gain(scaling);
    }
  }

  @Override
  public void perform(int from, int to) {
    int stride = centre.varies() || width.varies() ? instance.ksmps() : to - from;
    for (int start = from; start < to; start += stride) {
      filter(input.samples(), output.samples(), start, Math.min(start + stride, to));
    }
  }

  private void filter(double[] in, double[] out, int from, int to) {
    tune(false, from);
    double gain = inputGain;
    double push = poles.push();
    double drag = poles.drag();
    double dry = dryGain();
    tune(true, to - 1);
    double y1 = last;
    double y2 = beforeLast;
    for (int i = from; i < to; i++) {
      double x = in[i];
      double y = gain * x - drag * y2 + push * y1;
      out[i] = y;
      y2 = y1;
      y1 = y - dry * x;
    }
    last = Numbers.flush(y1);
    beforeLast = Numbers.flush(y2);
  }
}
