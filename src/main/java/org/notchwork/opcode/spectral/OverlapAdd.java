package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * pvsynth: the phase vocoder's resynthesis, which undoes {@link Analysis}.
 *
 * <p>Bin k's phase advances by (f − k·sr/N)·hop/sr turns each frame. The inverse transform is
 * repeated to the window's length, windowed, and added to the frames before it.
 */
final class OverlapAdd extends Resynthesis {
  private final Tables tables = call.atInit(Tables.KEY);
  private Bins bins = Bins.NONE;
  private double[] window = {};
  private double[] turns = {};
  private double[] sums = {};
  private long windowStart;
  private int nextOut;

  OverlapAdd(Call call) {
    super(call);
    call.accept("iUnused=0");
  }

  @Override
  void prepare(Layout layout) {
    if (layout.size() % 2 != 0) {
      throw new Fault("the FFT size must be even, not " + layout.size());
    }
    window = Window.forSynthesis(layout, tables);
    bins = bins.ofSize(layout.size());
    turns = Numbers.buffer(turns, layout.bins(), "a frame");
    sums = Numbers.buffer(sums, 4 * layout.windowSize(), "a window");
    windowStart = Window.firstCentre(layout) - window.length / 2;
    nextOut = 0;
  }

  @Override
  void render(double[] sound) {
    int hop = sound.length;
    advancePhases(Streams.frame(in, bins.samples.length), hop);
    bins.synthesise();
    addWindowed();
    int finished = (int) Math.min(hop, windowStart);
    for (int i = 0; i < finished; i++) {
      sound[i] = sums[nextOut];
      sums[nextOut] = 0;
      nextOut = nextOut + 1 == sums.length ? 0 : nextOut + 1;
    }
    windowStart += hop;
    // What lies before time 0 has wrapped around. Quirk: unless the hop divides half the window,
    // the last of it is not cleared, and sounds four windows later.
    if (windowStart <= 0) {
      Arrays.fill(sums, (int) windowStart + window.length - 1, sums.length, 0);
    }
  }

  private void advancePhases(float[] frame, int hop) {
    double binWidth = instance.sampleRate() / bins.samples.length;
    double seconds = hop / instance.sampleRate();
    for (int bin = 0; bin < turns.length; bin++) {
      double phase = turns[bin] + (frame[2 * bin + 1] - bin * binWidth) * seconds;
      turns[bin] = phase - Angles.nearest(phase);
      Angles.place(frame[2 * bin], turns[bin], bins.real, bins.imaginary, bin);
    }
  }

  private void addWindowed() {
    double[] cycle = bins.samples;
    for (int done = 0; done < window.length; ) {
      int source = Math.floorMod(windowStart + done, cycle.length);
      int target = Math.floorMod(windowStart + done, sums.length);
      int count =
          Math.min(window.length - done, Math.min(cycle.length - source, sums.length - target));
      for (int i = 0; i < count; i++) {
        sums[target + i] += cycle[source + i] * window[done + i];
      }
      done += count;
    }
  }
}
