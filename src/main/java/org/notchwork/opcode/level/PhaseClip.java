package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * pdclip: stretches a window of a phasor's range over the whole of it, and clips the rest. The
 * width is the share that is clipped, and the centre moves the window as far as it has room.
 */
final class PhaseClip extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control width = call.control("kWidth");
  private final Control centreArgument = call.control("kCentre");
  private final Control bipolar = call.control("iBipolar=0");
  private final Control fullScale = call.control("iFullScale=1");

  PhaseClip(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double clipped = Math.max(0, Math.min(width.get(), 1));
    double shift = Math.max(-clipped, Math.min(centreArgument.get(), clipped));
    double top = fullScale.get();
    double bottom = Numbers.truncate(bipolar.get()) != 0 ? -top : 0;
    double half = 0.5 * (top - bottom);
    double centre = bottom + half + shift * half;
    double low = centre - (1 - clipped) * half;
    double high = centre + (1 - clipped) * half;
    double slope = 1 / (1 - clipped);
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i];
      target[i] = x <= low ? bottom : x >= high ? top : bottom + slope * (x - low);
    }
  }
}
