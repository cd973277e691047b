package org.notchwork.opcode.space;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * locsig: speaker k stands at k·90°, and has the gain g = max(0, cos(angle − k·90°)). At a distance
 * d, a source is heard directly and, through {@link ReverbSend}, as a share for a reverb, which
 * comes from all sides the more the nearer it is:
 *
 * <pre>
 * direct = x·g/d         send = x·amount/√d · (g·(1 − 1/d) + 1/d)
 * </pre>
 */
final class Locator extends Opcode {
  /** The calls that were last made and last started, in any instance. */
  static final class Latest {
    static final Environment.Key<Latest> KEY = new Environment.Key<>(environment -> new Latest());

    @Nullable Locator made;
    @Nullable Locator started;
  }

  private final Latest latest;
  private final Bundle outs = Bundle.outputsOf(call, "aOut, aMore...");
  private final double[] in = call.audio("aIn");
  private final Control angle = call.control("kDegrees");
  private final Control distance = call.control("kDistance");
  private final Control amount = call.control("kReverb");
  private final double[] heard;
  private final double[] gains;
  private final double[] sendGains;
  private double knownAngle = Double.NaN;

  Locator(Call call) {
    super(call);
    latest = call.linkedBy(Latest.KEY);
    latest.made = this;
    call.reads(Latest.KEY); // keeps it in step with a locsend in another note
    heard = new double[in.length];
    gains = new double[outs.count()];
    sendGains = new double[outs.count()];
  }

  @Override
  public void init() {
    if (gains.length != 2 && gains.length != 4) {
      throw new Fault("there must be 2 or 4 outputs");
    }
    latest.started = this;
  }

  @Override
  public void perform(int from, int to) {
    if (angle.get() != knownAngle) {
      knownAngle = angle.get();
      for (int k = 0; k < gains.length; k++) {
        gains[k] = Math.max(0, Math.cos(Math.toRadians(knownAngle - 90 * k)));
      }
    }
    double nearness = 1 / distance.get();
    double wet = amount.get() * Math.sqrt(nearness);
    System.arraycopy(in, from, heard, from, to - from);
    for (int k = 0; k < gains.length; k++) {
      outs.scale(k, heard, gains[k] * nearness, from, to);
      sendGains[k] = wet * (gains[k] * (1 - nearness) + nearness);
    }
  }

  boolean isIn(Instance other) {
    return instance == other;
  }

  int channels() {
    return gains.length;
  }

  /** Quirk: a note that starts inside a block reads the share from the block's start. */
  void send(int channel, double[] out, int from, int to) {
    double gain = sendGains[channel];
    for (int i = from; i < to; i++) {
      out[i] = heard[i - from] * gain;
    }
  }
}
