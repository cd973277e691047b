package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;

/**
 * cabasa, crunch, sekere, sandpaper and stix: beads or grains on a body with one resonance. An
 * extra shake is given anew in every period.
 *
 * <p>Quirk: a count of 0 means no parts for sandpaper and stix, where for the others it means their
 * own number. cabasa and sekere take their amplitude as it is, not as a share of 0dbfs.
 */
final class Rattle extends Shaken {
  /** How the beads meet the body. */
  private enum Body {
    RIDGED(new Taps(5e-4, -5e-4, 0, 0), 40),
    SMOOTH(new Taps(5e-4, 0, -5e-4, 0), 120);

    final Taps taps;

    /** Stands in for the model's own loudness once the count is changed. */
    final double loudness;

    Body(Taps taps, double loudness) {
      this.taps = taps;
      this.loudness = loudness / Math.log(4);
    }
  }

  /** The instruments. {@code usual} is the count that asks for a model's own number of parts. */
  enum Model {
    CABASA(Body.RIDGED, 512, 0, 40, 0.997, 0.96, new Mode(3000, 0.7, 1, 0)),
    CRUNCH(Body.RIDGED, 7, 0, 20, 0.99806, 0.95, new Mode(800, 0.95, 1, 0)),
    SEKERE(Body.SMOOTH, 64, 0, 20, 0.999, 0.96, new Mode(5500, 0.6, 1, 0)),
    SANDPAPER(Body.SMOOTH, 128, 128, 0.5, 0.999, 0.999, new Mode(4500, 0.6, 1, 0)),
    STIX(Body.SMOOTH, 2, 30, 30, 0.998, 0.96, new Mode(5500, 0.6, 1, 0));

    private final Body body;
    private final int parts;
    private final int usual;
    private final double loudness;
    private final double energyKept;
    private final double levelKept;
    private final Mode mode;

    Model(
        Body body,
        int parts,
        int usual,
        double loudness,
        double energyKept,
        double levelKept,
        Mode mode) {
      this.body = body;
      this.parts = parts;
      this.usual = usual;
      this.loudness = loudness;
      this.energyKept = energyKept;
      this.levelKept = levelKept;
      this.mode = mode;
    }

    Form form() {
      return Form.of(call -> new Rattle(call, this));
    }
  }

  private final Model model;
  private double last;
  private double beforeLast;
  private double held;

  private Rattle(Call call, Model model) {
    super(call, "iAmplitude", model.levelKept, model.body.taps, model.mode);
    this.model = model;
  }

  @Override
  void start() {
    boolean unscaled = model == Model.CABASA || model == Model.SEKERE;
    energy = Math.min(MOST_ENERGY, amplitude.get() / (unscaled ? 1 : fullScale) * SHAKE);
    energyKept = damping.get() == 0 ? model.energyKept : 0.998 + 0.002 * damping.get();
    last = 0;
    beforeLast = 0;
    parts = model.parts;
    impact = model.loudness * Math.log(parts) / parts;
    int whole = Numbers.truncate(count.get() + 0.5);
    if (count.get() != model.usual && whole != model.parts) {
      parts = model.body == Body.RIDGED ? whole : count.get();
      impact = parts >= 1 ? model.body.loudness * Math.log(parts) / parts : impact;
    }
  }

  /** Quirk: of a smooth body one sample is heard in each period, the last but one before it. */
  @Override
  double heard(double sum) {
    beforeLast = last;
    last = sum;
    return model.body == Body.SMOOTH ? held : sum;
  }

  @Override
  void keepShaking() {
    held = beforeLast;
    if (extraShake.get() != 0) {
      energy = Math.min(MOST_ENERGY, energy + instance.ksmps() * extraShake.get() * SHAKE);
    }
  }
}
