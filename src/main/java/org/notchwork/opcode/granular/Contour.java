package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Signal;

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
  private final Signal bandwidth;
  private final Signal rise;
  private final Signal duration;
  private final Signal fall;
  private double knownBandwidth = Double.NaN;
  private double knownRise = Double.NaN;
  private double decay;
  private double headroom;
  private int sample;

  /** Takes the next four inputs. */
  Contour(Call call) {
    sampleRate = call.instance().sampleRate();
    bandwidth = call.signal("kBandwidth");
    rise = call.signal("kRise");
    duration = call.signal("kDuration");
    fall = call.signal("kFall");
  }

  /** Call this with its first sample before a burst takes its measures. */
  void update(int at) {
    sample = at;
    if (bandwidth.at(sample) != knownBandwidth || rise.at(sample) != knownRise) {
      knownBandwidth = bandwidth.at(sample);
      knownRise = rise.at(sample);
      decay = Math.exp(knownBandwidth * (-Math.PI / sampleRate));
      int step = riseStep();
      headroom = step == 0 ? 1 : Math.pow(decay, -(Table.PHASE_SPAN / step));
    }
  }

  int length() {
    return Numbers.truncate(duration.at(sample) * sampleRate);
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
    return rise.at(sample) >= 1 / sampleRate;
  }

  double riseSeconds() {
    return rise.at(sample);
  }

  int riseStep() {
    return stepThroughShape(rise.at(sample));
  }

  int fallLength() {
    return Numbers.truncate(fall.at(sample) * sampleRate);
  }

  int fallStep() {
    return stepThroughShape(fall.at(sample));
  }

  private int stepThroughShape(double seconds) {
    return Numbers.truncate(Table.PHASE_SPAN / sampleRate / seconds);
  }
}
