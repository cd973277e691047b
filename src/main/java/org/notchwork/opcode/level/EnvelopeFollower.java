package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * follow2: y[n] = |x[n]| + p (y[n-1] - |x[n]|), where p takes the gap down by 60 dB in the attack
 * time on the way up, and in the release time on the way down.
 */
final class EnvelopeFollower extends Opcode {
  private static final double LOG_OF_DECAY = -6.90775527898;

  /** What a time that is not positive counts as. */
  private static final double DEFAULT_SECONDS = 0.1;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control attack = call.control("kAttack");
  private final Control release = call.control("kRelease");
  private double designedAttack = Double.NaN;
  private double designedRelease;
  private double rising;
  private double falling;
  private double envelope;

  EnvelopeFollower(Call call) {
    super(call);
  }

  @Override
  public void init() {
    envelope = 0;
  }

  private double pole(double seconds) {
    return Math.exp(
        LOG_OF_DECAY / (instance.sampleRate() * (seconds > 0 ? seconds : DEFAULT_SECONDS)));
  }

  @Override
  public void perform(int from, int to) {
    if (attack.get() != designedAttack || release.get() != designedRelease) {
      designedAttack = attack.get();
      designedRelease = release.get();
      rising = pole(designedAttack);
      falling = pole(designedRelease);
    }
    double y = envelope;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double size = Math.abs(source[i]);
      y = size + (y < size ? rising : falling) * (y - size);
      target[i] = y;
    }
    envelope = Numbers.flush(y);
  }
}
