package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * pvsadsyn: a sine oscillator for each of some bins, whose amplitude glides over each hop.
 *
 * <p>With c = 2·sin(π·f/sr), each sample does x −= c·y, then y += c·x, and keeps y within ±1.
 */
final class OscillatorBank extends Resynthesis {
  private final Control count = call.control("iCount");
  private final Control transposition = call.control("kTranspose");
  private final Control first = call.control("iFirstBin=0");
  private final Control spacing = call.control("iBinStep=1");
  private double[] x = {};
  private double[] y = {};
  private double[] couplings = {};
  private double[] levels = {};
  private double[] targets = {};
  private double[] slopes = {};
  private int firstBin;
  private int binStep;
  private int size;

  OscillatorBank(Call call) {
    super(call);
    call.accept("iUnused=0");
  }

  @Override
  void prepare(Layout layout) {
    Streams.requireFrequencies(in);
    int wanted = (int) count.get();
    int lowest = (int) first.get();
    int step = (int) spacing.get();
    if (wanted <= 0) {
      throw new Fault("there must be at least one oscillator");
    }
    if (lowest < 0 || lowest + (long) wanted * Math.max(step, 1) > layout.bins()) {
      throw new Fault("the oscillators do not fit in the " + layout.bins() + " bins");
    }
    firstBin = lowest;
    binStep = step;
    size = layout.size();
    int oscillators = step > 0 ? wanted : 0;
    x = Numbers.buffer(x, oscillators, "a bank");
    y = Numbers.buffer(y, oscillators, "a bank");
    couplings = Numbers.buffer(couplings, oscillators, "a bank");
    levels = Numbers.buffer(levels, oscillators, "a bank");
    targets = Numbers.buffer(targets, oscillators, "a bank");
    slopes = Numbers.buffer(slopes, oscillators, "a bank");
    Arrays.fill(x, 1);
  }

  @Override
  void render(double[] sound) {
    tune(Streams.frame(in, size), (float) (1.0 / sound.length));
    for (int i = 0; i < sound.length; i++) {
      double sum = 0;
      for (int n = 0; n < x.length; n++) {
        x[n] -= couplings[n] * y[n];
        double sine = y[n] + couplings[n] * x[n];
        y[n] = Math.abs(sine) > 1 ? Math.signum(sine) : sine;
        sum += levels[n] * y[n];
        levels[n] += slopes[n];
      }
      sound[i] = sum;
      if (i % 1024 == 0) {
        instance.checkCancelled();
      }
    }
  }

  private void tune(float[] frame, double perSample) {
    double rate = instance.sampleRate();
    for (int n = 0; n < x.length; n++) {
      int bin = firstBin + n * binStep;
      double frequency = transposition.get() * Math.abs(frame[2 * bin + 1]);
      couplings[n] = 2 * Math.sin(frequency * (Math.PI / rate));
      levels[n] = targets[n];
      targets[n] = frequency > rate / 2 ? 0 : frame[2 * bin];
      slopes[n] = (targets[n] - levels[n]) * perSample;
    }
  }
}
