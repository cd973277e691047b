package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * The envelope of the bursts that begin now. With a bandwidth B and a rising shape S, which is 1
 * past its end:
 *
 * <pre>
 * e(t) = exp(−π·B·(t − rise)) · S(t / rise) · S((duration − t) / fall)
 * </pre>
 *
 * <p>Its measures in samples are worked out again only when an argument has changed.
 */
final class Contour {
  private final double sampleRate;
  private final Control bandwidth;
  private final Control rise;
  private final Control duration;
  private final Control fall;
  private double knownBandwidth = Double.NaN;
  private double knownRise = Double.NaN;
  private double decay;
  private double headroom;

  /** Takes the next four inputs. */
  Contour(Call call) {
    sampleRate = call.instance().sampleRate();
    bandwidth = call.control("kBandwidth");
    rise = call.control("kRise");
    duration = call.control("kDuration");
    fall = call.control("kFall");
  }

  /** Call this before a burst takes its measures. */
  void update() {
    if (bandwidth.get() != knownBandwidth || rise.get() != knownRise) {
      knownBandwidth = bandwidth.get();
      knownRise = rise.get();
      decay = Math.exp(knownBandwidth * (-Math.PI / sampleRate));
      int step = riseStep();
      headroom = step == 0 ? 1 : Math.pow(decay, -(Table.PHASE_SPAN / step));
    }
  }

  int length() {
    return Numbers.truncate(duration.get() * sampleRate);
  }

  /** What the level is multiplied by from one sample to the next. */
  double decay() {
    return decay;
  }

  /** The gain that the decay takes away during the rise. */
  double headroom() {
    return headroom;
  }

  /** Whether the rise lasts a sample at least. */
  boolean rises() {
    return rise.get() >= 1 / sampleRate;
  }

  double riseSeconds() {
    return rise.get();
  }

  int riseStep() {
    return stepThroughShape(rise.get());
  }

  int fallLength() {
    return Numbers.truncate(fall.get() * sampleRate);
  }

  int fallStep() {
    return stepThroughShape(fall.get());
  }

  private int stepThroughShape(double seconds) {
    return Numbers.truncate(Table.PHASE_SPAN / sampleRate / seconds);
  }
}
