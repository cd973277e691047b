package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * rezzy: a resonant low-pass or high-pass with the poles of (m + d) - (2 m + d - 1) z^-1 + m z^-2.
 * The mass m is c^2 and the friction d is c over the resonance, eased toward high cutoffs, where c
 * = 0.1497 sr / f. A pole outside the unit circle is pulled back inside it.
 *
 * <p>Quirk, unclamped sweep: a resonance below 1 counts as 1 only when it is not a-rate. Quirk,
 * detuned rescue: the high-pass loses the angle of the complex poles that it pulls in.
 */
final class Rezzy extends SectionFilter {
  private static final double LARGEST_RADIUS = 0.99999;

  private final Signal cutoff = tuning("xCutoff");
  private final Signal askedResonance = tuning("xResonance");
  private final Control mode = call.control("iHighPass=0");
  private final Control skip = call.control("iSkip=0");
  private boolean highPass;

  Rezzy(Call call) {
    super(call);
  }

  @Override
  public void init() {
    highPass = mode.get() != 0;
    forgetDesign();
    if (skip.get() == 0) {
      section.clear();
    }
  }

  @Override
  void design(int sample) {
    double resonance =
        askedResonance.isAudio()
            ? askedResonance.at(sample)
            : Math.max(askedResonance.at(sample), 1);
    double period = 0.149659863 * instance.sampleRate() / cutoff.at(sample);
    double easing =
        highPass ? Math.sqrt(Math.sqrt(1 / period)) : Math.exp(cutoff.at(sample) / 11000);
    double mass = period * period;
    double friction = period * (1 + easing) / resonance;
    double total = mass + friction;
    double gain = (highPass ? 0.75 : 1) / Math.sqrt(1 + resonance);
    if (highPass) {
      section.set(gain * total, -gain * (total + mass), gain * mass, total, 0, 0);
    } else {
      section.set(gain, 0, 0, total, 0, 0);
    }
    placePoles(0.5 * (total + mass - 1) / total, mass / total);
  }

  private void placePoles(double mean, double product) {
    double spreadSquared = mean * mean - product;
    if (spreadSquared >= 0) {
      double spread = Math.sqrt(spreadSquared);
      if (Math.abs(mean) + spread >= 1) {
        double upper = inside(mean + spread);
        double lower = inside(mean - spread);
        section.setPoles(-(upper + lower), upper * lower);
        return;
      }
    } else if (product >= 1) {
      double cosine = mean / Math.sqrt(product);
      section.setPoles(
          -cosine * (highPass ? mean : 2 * LARGEST_RADIUS), LARGEST_RADIUS * LARGEST_RADIUS);
      return;
    }
    section.setPoles(-2 * mean, product);
  }

  private static double inside(double pole) {
    return Math.abs(pole) < 1 ? pole : Math.copySign(LARGEST_RADIUS, pole);
  }
}
