package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * pvsanal: the phase vocoder's analysis.
 *
 * <p>Each hop, the windowed input is folded into N samples by its time modulo N, and transformed. A
 * steady sinusoid at the centre of a bin then keeps its phase, so bin k has the frequency k·sr/N +
 * Δφ·sr/(2π·hop). Csound rounds both factors to floats.
 */
final class Analysis extends Opcode {
  private static final int SMALLEST_SIZE = 33;

  /** A bin below this keeps its last phase, and reports its centre frequency. */
  private static final double SILENCE = 1e-10;

  private final Spectrum out = call.spectrumOut("fOut");
  private final double[] in = call.audio("aIn");
  private final Control givenSize = call.control("iSize");
  private final Control givenHop = call.control("iHop");
  private final Control givenWindow = call.control("iWindowSize");
  private final Control windowType = call.control("iWindowType");
  private final Tables tables = call.atInit(Tables.KEY);
  private Bins bins = Bins.NONE;
  private double[] window = {};
  private double[] history = {};
  private double[] phases = {};
  private int hop;
  private long received;
  private long nextFrame;
  private long windowStart;

  Analysis(Call call) {
    super(call);
    call.accept("iFormat=0, iUnused=0");
  }

  @Override
  public void init() {
    Layout layout = layout();
    window = Window.forAnalysis(layout, tables);
    hop = layout.hop();
    bins = bins.ofSize(layout.size());
    history = Numbers.buffer(history, Integer.highestOneBit(window.length + hop) * 2, "a window");
    phases = Numbers.buffer(phases, layout.bins(), "a frame");
    received = 0;
    nextFrame = hop;
    windowStart = Window.firstCentre(layout) - window.length / 2;
    out.restart(layout);
    out.clear();
  }

  private Layout layout() {
    Streams.refuseSliding(givenHop.get(), instance);
    int size = Streams.size(givenSize.get(), "the FFT size");
    if (size < SMALLEST_SIZE) {
      throw new Fault("the FFT size must be over 32, not " + size);
    }
    size += size % 2;
    int step = Streams.size(givenHop.get(), "the hop");
    if (step > size / 2) {
      throw new Fault("the hop may be at most half the FFT size, not " + step);
    }
    if (givenWindow.get() < size) {
      instance.warn("the window is shorter than the FFT size, which is used instead");
    }
    int windowSize = Streams.size(Math.max(givenWindow.get(), size), "the window");
    return new Layout(size, step, windowSize, (int) windowType.get(), 0);
  }

  @Override
  public void perform(int from, int to) {
    if (hop == 0) {
      throw Fault.notInitialised();
    }
    int mask = history.length - 1;
    for (int i = from; i < to; ) {
      if (received == nextFrame) {
        fold();
        bins.analyse();
        measure(Streams.frame(out, bins.samples.length));
        out.setSerial(out.serial() + 1);
        nextFrame += hop;
        windowStart += hop;
      }
      int at = (int) received & mask;
      int count = Math.min(Math.min(to - i, history.length - at), (int) (nextFrame - received));
      System.arraycopy(in, i, history, at, count);
      received += count;
      i += count;
    }
  }

  private void fold() {
    double[] folded = bins.samples;
    Arrays.fill(folded, 0);
    int mask = history.length - 1;
    int start = (int) windowStart;
    int at = Math.floorMod(windowStart, folded.length);
    for (int done = 0; done < window.length; at = 0) {
      int count = Math.min(window.length - done, folded.length - at);
      for (int i = 0; i < count; i++) {
        folded[at + i] += window[done + i] * history[start + done + i & mask];
      }
      done += count;
    }
  }

  private void measure(float[] frame) {
    double binWidth = (float) (instance.sampleRate() / bins.samples.length);
    double hertzPerRadian = (float) ((float) (instance.sampleRate() / hop) / Angles.TURN);
    for (int bin = 0; bin < phases.length; bin++) {
      double amplitude = bins.amplitude(bin);
      double advance = 0;
      if (amplitude >= SILENCE) {
        double phase = Angles.of(bins.real[bin], bins.imaginary[bin]);
        advance = phase - phases[bin];
        advance -= Angles.TURN * Angles.nearest(advance / Angles.TURN);
        phases[bin] = phase;
      }
      frame[2 * bin] = (float) amplitude;
      frame[2 * bin + 1] = (float) (advance * hertzPerRadian + bin * binWidth);
    }
  }
}
