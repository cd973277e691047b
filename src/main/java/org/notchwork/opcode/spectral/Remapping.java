package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;

/**
 * Moves what is in one bin to another. The bottom and top bins keep their amplitudes, and a bin
 * that nothing moves to is silent, with the frequency −1.
 */
final class Remapping {
  static final int TRUE_ENVELOPE = 2;
  static final int AVERAGE = 3;

  final Formants formants;
  private final double sampleRate;
  private final Control method;
  private final Control gain;
  private final Control coefficients;

  /** The input frame, to flatten by its envelope. */
  float[] source = {};

  /** Takes the next three inputs: the method of finding formants, a gain and the coefficients. */
  Remapping(Call call, String methodInput, boolean twoSided) {
    sampleRate = call.instance().sampleRate();
    formants = new Formants(call.instance(), twoSided);
    method = call.control(methodInput);
    gain = call.control("kGain=1");
    coefficients = call.control("kCoefficients=0");
  }

  void reset(Spectrum.Layout layout) {
    formants.reset(layout);
    source = Streams.room(source, 1, layout);
  }

  int method() {
    return (int) method.get();
  }

  void findFormants(float[] frame, int how) {
    if (how >= AVERAGE) {
      formants.findByAverage(frame);
    } else {
      formants.findByCepstrum(frame, coefficients.get(), how == TRUE_ENVELOPE);
    }
  }

  /** The whole number of bins in some frequency. */
  int binsIn(double hertz, int top) {
    return Numbers.truncate(hertz * (1 / sampleRate) * (2 * top));
  }

  /** The first bin that moves. Quirk: past the top, it is the middle one. */
  int lowestBin(double hertz, int top) {
    long bin = Math.abs((long) binsIn(hertz, top));
    return bin > top ? top / 2 : Math.max((int) bin, 1);
  }

  /** Copies the frame to {@link #source}, passes the bins below one, and silences the others. */
  void begin(float[] frame, float[] result, int lowest, int top) {
    System.arraycopy(frame, 0, source, 0, result.length);
    result[0] = source[0];
    result[2 * top] = source[2 * top];
    System.arraycopy(source, 2, result, 2, 2 * Math.max(lowest - 1, 0));
    for (int bin = lowest; bin < top; bin++) {
      result[2 * bin] = 0;
      result[2 * bin + 1] = -1;
    }
  }

  /** Moves a bin of {@link #source}, under the envelope at its new place if formants are kept. */
  void move(int bin, float[] result, int target, double frequency) {
    float amplitude = source[2 * bin];
    amplitude = method() == 0 ? amplitude : (float) (amplitude * formants.level(target));
    result[2 * target + 1] = (float) frequency;
    result[2 * target] = result[2 * target + 1] == -1 ? 0 : amplitude * gain();
  }

  float gain() {
    return (float) gain.get();
  }
}
