package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;

/**
 * pvsosc: the frames of a sawtooth, square, pulse or sine wave.
 *
 * <p>Each harmonic below half the sample rate fills the four bins around it with its frequency, and
 * with its amplitude times (sin d / d)³ at a distance of d bins. Of H harmonics, number n has the
 * amplitude 1 / (n·H^(1/2.4)) in a sawtooth, 1 / (n·H^(1/4)) for odd n in a square, and 1 /
 * H^(1+1/160) in a pulse.
 */
final class Harmonics extends Opcode {
  private static final int SAWTOOTH = 1;
  private static final int SQUARE = 2;
  private static final int PULSE = 3;
  private static final double WINDOW_GAIN = 1.456;
  private static final int MAX_HARMONICS = 1 << 24;

  private final Spectrum out = call.spectrumOut("fOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control wave = call.control("kWave");
  private final Control[] layout = call.controls(Declarations.LAYOUT);
  private int serial;
  private double progress;

  Harmonics(Call call) {
    super(call);
  }

  @Override
  public void init() {
    Declarations.start(out, layout, instance);
    out.setSerial(0);
    serial = 1;
    progress = hopsPerPeriod();
  }

  private double hopsPerPeriod() {
    return (double) instance.ksmps() / out.layout().hop();
  }

  @Override
  public void perform(int from, int to) {
    if (serial > out.serial()) {
      draw();
      out.setSerial(serial);
    }
    // Quirk: the way through a hop doubles in each period, so frames come too often.
    progress *= 2;
    if (progress > 1) {
      progress = hopsPerPeriod();
      serial++;
    }
  }

  private void draw() {
    int shape = Numbers.round(wave.get());
    double fundamental = frequency.get();
    boolean sine = shape < SAWTOOTH || shape > PULSE;
    int count = sine ? 1 : Numbers.truncate(instance.sampleRate() / (2 * fundamental));
    if (count > MAX_HARMONICS) {
      throw Fault.limit("the wave may have at most " + MAX_HARMONICS + " harmonics");
    }
    double power = shape == SAWTOOTH ? 1 / 2.4 : shape == SQUARE ? 0.25 : 1 / 160.0;
    double level = amplitude.get() * (WINDOW_GAIN / Math.pow(count, power));
    out.clear();
    int harmonic = 1;
    while (harmonic <= count) {
      double share = shape == PULSE ? count : harmonic;
      boolean heard = place((float) (level / share), (float) (fundamental * harmonic));
      // Quirk: a square counts its alternate harmonics from the first that is above bin 0.
      harmonic += heard && shape == SQUARE ? 2 : 1;
    }
  }

  /** Leaves out a harmonic whose nearest bin is the first, and then returns false. */
  private boolean place(float level, float hertz) {
    double centre = hertz / (instance.sampleRate() / out.layout().size());
    int nearest = Numbers.round(centre);
    if (nearest <= 0) {
      return false;
    }
    float[] frame = out.values();
    for (int bin = nearest - 1; bin - 2 <= nearest && bin < out.layout().bins(); bin++) {
      double lobe = bin == centre ? 1 : Math.sin(bin - centre) / (bin - centre);
      frame[2 * bin] = (float) (level * lobe * lobe * lobe);
      frame[2 * bin + 1] = hertz;
    }
    return true;
  }
}
