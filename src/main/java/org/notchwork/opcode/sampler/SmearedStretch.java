package org.notchwork.opcode.sampler;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.spectrum.RealFourier;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * paulstretch: frames of N samples, taken N/(2·stretch) apart from a table, keep their spectrum's
 * magnitudes and get random phases. They have a Hann window before and after, and overlap by half.
 * Sample t of each half is then multiplied by c − (1 − c)·cos(4π·t/N), with c = (1 + √½)/2, which
 * evens out the level.
 *
 * <p>Quirk: an odd N has no transform, so pairs of samples are turned as if they were bins.
 */
final class SmearedStretch extends AnyRate {
  private static final int SHORTEST = 16;
  private static final int LONGEST = 1 << 20;
  private static final double MEAN_GAIN = (1 + Math.sqrt(0.5)) / 2;

  private final Control stretch = call.control("iStretch");
  private final Control seconds = call.control("iWindow");
  private final Control number = call.control("iTable");
  private final Tables tables = call.reads(Tables.KEY);
  private final AdditiveGenerator generator = call.writes(AdditiveGenerator.KEY);
  private Table table = Table.NONE;
  private @Nullable RealFourier fourier;
  private double[] window = {};
  private double[] gains = {};
  private double[] frame = {};
  private double[] lastFrame = {};
  private double[] real = {};
  private double[] imaginary = {};
  private double position;
  private double hop;
  private int played;

  SmearedStretch(Call call) {
    super(call, "aOut");
  }

  @Override
  protected void start() {
    table = tables.find(number.get());
    int asked = (int) Math.floor(instance.sampleRate() * seconds.get());
    if (asked > LONGEST) {
      throw Fault.limit("the window may be at most " + LONGEST + " samples long");
    }
    if (asked < 0) {
      throw new Fault("the window's length is negative");
    }
    int size = Math.max(SHORTEST, asked);
    if (size != window.length) {
      resize(size);
    }
    if (fourier == null) {
      instance.warn("a window of " + size + " samples is odd, so it only turns into noise");
    }
    Arrays.fill(frame, 0);
    position = 0;
    hop = size * 0.5 / stretch.get();
    played = gains.length;
  }

  private void resize(int size) {
    fourier = size % 2 == 0 ? new RealFourier(size) : null;
    window = new double[size];
    Arrays.setAll(window, t -> 0.5 - 0.5 * Math.cos(2 * Math.PI * t / (size - 1)));
    int half = size / 2;
    gains = new double[half];
    Arrays.setAll(gains, t -> MEAN_GAIN - (1 - MEAN_GAIN) * Math.cos(2 * Math.PI * t / half));
    frame = new double[size];
    lastFrame = new double[size];
    real = new double[(size + 3) / 2];
    imaginary = new double[real.length];
  }

  @Override
  protected double at(int step) {
    if (played == gains.length) {
      nextFrame();
    }
    int t = played++;
    int late = t + gains.length;
    return (frame[t] * window[t] + lastFrame[late] * window[late]) * gains[t];
  }

  private void nextFrame() {
    double[] points = table.ready().points();
    double[] spare = lastFrame;
    lastFrame = frame;
    frame = spare;
    int first = Numbers.round(Math.floor(position));
    for (int t = 0; t < frame.length; t++) {
      frame[t] = first + t >= 0 && first + t < table.length() ? points[first + t] * window[t] : 0;
    }
    RealFourier transform = fourier;
    if (transform == null) {
      scatterPairs();
    } else {
      transform.forward(frame, real, imaginary);
      scatter();
      transform.inverse(real, imaginary, frame);
    }
    position += hop;
    played = 0;
  }

  private void scatter() {
    for (int k = 0; k < real.length; k++) {
      double magnitude = Math.sqrt(real[k] * real[k] + imaginary[k] * imaginary[k]);
      double phase = generator.nextFraction() * 2 * Math.PI;
      real[k] = magnitude * Math.cos(phase);
      imaginary[k] = magnitude * Math.sin(phase);
    }
  }

  /** Sample 1 also completes the last pair, and takes its value from there. */
  private void scatterPairs() {
    int last = frame.length / 2;
    for (int k = 0; k <= last; k++) {
      real[k] = frame[2 * k];
      imaginary[k] = frame[k < last ? 2 * k + 1 : 1];
    }
    scatter();
    for (int k = 0; k <= last; k++) {
      frame[2 * k] = real[k];
      frame[k < last ? 2 * k + 1 : 1] = imaginary[k];
    }
  }
}
