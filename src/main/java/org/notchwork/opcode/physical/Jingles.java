package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;

/**
 * tambourine, bamboo and sleighbells: parts that ring themselves, of whose resonances the first
 * three can be tuned. The amplitude and the extra shake count only at init.
 */
final class Jingles extends Shaken {
  /** The instruments. */
  enum Model {
    TAMBOURINE(
        32,
        0.9985,
        0.95,
        new Taps(0, 9e-4, 0, -9e-4),
        new Mode(2300, 0.96, 0.5 * perPart(32), 0),
        new Mode(5600, 0.99, 4 * perPart(32), 0.05),
        new Mode(8100, 0.99, 5 * perPart(32), 0.05)),
    BAMBOO(
        1.25,
        0.9999,
        0.95,
        new Taps(0, 5.1e-4 * 2 * perPart(1.25), 0, 0),
        new Mode(2800, 0.995, 1, 0.2),
        new Mode(2240, 0.995, 1, 0.2),
        new Mode(3360, 0.995, 1, 0.2)),
    SLEIGH_BELLS(
        32,
        0.9994,
        0.97,
        new Taps(0, -1e-3, 0, 1e-3),
        new Mode(2500, 0.99, 1, 0.03),
        new Mode(5300, 0.99, 1, 0.03),
        new Mode(6500, 0.99, 1, 0.03),
        new Mode(8300, 0.99, 0.5, 0.03),
        new Mode(9800, 0.99, 0.3, 0.03));

    private final double parts;
    private final double energyKept;
    private final double levelKept;
    private final Taps taps;
    private final Mode[] modes;

    Model(double parts, double energyKept, double levelKept, Taps taps, Mode... modes) {
      this.parts = parts;
      this.energyKept = energyKept;
      this.levelKept = levelKept;
      this.taps = taps;
      this.modes = modes;
    }

    Form form() {
      return Form.of(call -> new Jingles(call, this));
    }

    private static double perPart(double parts) {
      return Math.log(parts) / parts;
    }
  }

  private final Model model;
  private final Control[] tunings;
  private double lastShell;

  private Jingles(Call call, Model model) {
    super(call, "kAmplitude", model.levelKept, model.taps, model.modes);
    this.model = model;
    tunings = call.controls("iFirstPitch=0, iSecondPitch=0, iThirdPitch=0");
  }

  @Override
  void start() {
    double shaken = Math.min(MOST_ENERGY, amplitude.get() / fullScale * SHAKE);
    energy = Math.min(MOST_ENERGY, shaken + extraShake.get() * SHAKE);
    energyKept = model.energyKept + 0.002 * damping.get();
    parts = count.get() == 0 ? model.parts : Math.max(1, count.get());
    impact =
        switch (model) {
          case TAMBOURINE -> 24 / parts;
          case BAMBOO -> 1;
          case SLEIGH_BELLS -> Model.perPart(model.parts);
        };
    for (int i = 0; i < tunings.length; i++) {
      double hertz = tunings[i].get();
      boolean shell = i == 0 && model == Model.TAMBOURINE;
      // Quirk: a shell keeps its usual pitch if the instance's last note asked for the same one.
      if (hertz != 0 && !(shell && hertz == lastShell)) {
        pitches[i] = hertz;
        lastShell = shell ? hertz : lastShell;
      }
    }
  }

  /** Quirk: sleigh bells begin with the last two samples of the note before. */
  @Override
  boolean clearsTaps() {
    return model != Model.SLEIGH_BELLS;
  }
}
