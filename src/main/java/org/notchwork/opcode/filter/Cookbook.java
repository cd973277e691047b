package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * rbjeq: the biquads of Bristow-Johnson's cookbook. Half the mode picks the response, and an odd
 * mode skips the init. The bands take their width from tan(w / 2 Q), not from sin(w) / 2 Q.
 */
final class Cookbook extends SectionFilter {
  private static final int LOW_PASS = 0;
  private static final int HIGH_PASS = 1;
  private static final int BAND_PASS = 2;
  private static final int BAND_REJECT = 3;
  private static final int LOW_SHELF = 5;
  private static final int HIGH_SHELF = 6;

  private final Signal frequency = tuning("kFrequency");
  private final Signal level = tuning("kGain");
  private final Signal quality = tuning("kQ");
  private final Signal slope = tuning("kSlope");
  private final Control mode = call.control("iMode=0");
  private int response;

  Cookbook(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int bits = Numbers.round(mode.get()) & 0xF;
    if (bits % 2 == 0) {
      response = bits / 2;
      section.clear();
      forgetDesign();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (response > HIGH_SHELF) {
      throw new Fault("the mode must be from 0 to 13");
    }

    super.perform(from, to);
  }

  @Override
  void design(int sample) {
    double radians = frequency.at(sample) * radiansPerHertz();
    double cosine = Math.cos(radians);
    double sine = Math.sqrt(1 - cosine * cosine);
    double gain = level.at(sample);
    switch (response) {
      case LOW_PASS -> designEdge(1, cosine, sine, quality.at(sample));
      case HIGH_PASS -> designEdge(-1, cosine, sine, quality.at(sample));
      case LOW_SHELF -> designShelf(1, cosine, sine, gain, slope.at(sample));
      case HIGH_SHELF -> designShelf(-1, -cosine, sine, gain, slope.at(sample));
      default -> designBand(-2 * cosine, Math.tan(0.5 * radians / quality.at(sample)), gain);
    }
  }

  private void designEdge(int side, double cosine, double sine, double q) {
    double damping = 0.5 * sine / q;
    double outer = 0.5 * (1 - side * cosine);
    section.set(outer, 2 * side * outer, outer, 1 + damping, -2 * cosine, 1 - damping);
  }

  private void designBand(double middle, double width, double gain) {
    if (response == BAND_PASS) {
      section.set(width, 0, -width, 1 + width, middle, 1 - width);
    } else if (response == BAND_REJECT) {
      section.set(1, middle, 1, 1 + width, middle, 1 - width);
    } else {
      double root = Math.sqrt(gain);
      section.set(
          1 + width * root, middle, 1 - width * root, 1 + width / root, middle, 1 - width / root);
    }
  }

  /** The high shelf is the low one with z negated. */
  private void designShelf(int side, double cosine, double sine, double gain, double steepness) {
    double root = Math.sqrt(gain);
    double above = root + 1;
    double below = root - 1;
    double damping = sine * Math.sqrt((gain + 1) / steepness - below * below);
    double zeros = above - below * cosine;
    double poles = above + below * cosine;
    section.set(
        root * (zeros + damping),
        2 * side * root * (below - above * cosine),
        root * (zeros - damping),
        poles + damping,
        -2 * side * (below + above * cosine),
        poles - damping);
  }
}
