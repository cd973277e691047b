package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/**
 * wgbow: a bow that parts a string of P − 4 samples into a side toward the bridge, of the share
 * "position", and a side toward the nut, which the vibrato lengthens by a share of the whole. Each
 * side is a delay that returns its wave upside down, and the string's speed under the bow is the
 * sum of the two that return.
 *
 * <pre>
 * b = −loss(bridge[n−1])      u = −nut[n−1]                 what returns to the bow
 * Δ = (0.03 + 0.2·A)·stroke − (b + u)                       the slip
 * f = Δ·min(1, (|pressure·Δ| + 0.75)⁻⁴)                     the friction
 * the nut's side takes b + f, and the bridge's u + f        out = 1.8·A·body(bridge)
 * </pre>
 *
 * <p>The stroke rises to 1 in 20 ms and settles at 0.9. The body resonates at 500 Hz.
 *
 * <p>Quirk: the bow is never lifted. Until the pressure is first other than 0, it is 3.
 */
final class Bowed extends Played {
  /** What the hair does to a string that moves under it. */
  private final class Bow {
    private final Envelope stroke = new Envelope();
    private boolean pressed;
    private double grip;
    private double speed;

    void setDown() {
      stroke.attack(1 / (0.02 * sampleRate), 1 / (0.005 * sampleRate), 0.9);
      pressed = false;
    }

    void follow() {
      pressed |= pressure.get() != 0;
      grip = pressed ? pressure.get() : 3;
      speed = 0.03 + 0.2 * loudness();
    }

    double friction(double stringSpeed) {
      double slip = speed * stroke.next() - stringSpeed;
      double hold = 1 / (Math.abs(slip * grip) + 0.75);
      return hold >= 1 ? slip : slip * ((hold * hold) * (hold * hold));
    }
  }

  /** The two sides of the string, of which the nut's is {@link #guide}. */
  private final class Sides {
    private final Waveguide bridge = new Waveguide();
    private final Loss loss = new Loss();
    private double hertz;
    private double share;
    private double length;

    /** The two delays count only until the string has a pitch. */
    void silence() {
      bridge.reset(guide.length() / 2);
      bridge.setDelay(29);
      guide.setDelay(100);
      loss.clear();
      loss.set(0.6 - 0.1 * pace(), 0.95);
      hertz = 0;
      share = 0;
    }

    void follow() {
      boolean stopped = frequency.get() != hertz;
      if (stopped || position.get() != share) {
        hertz = stopped ? playable() : hertz;
        length = stopped ? sampleRate / hertz - 4 : length;
        share = position.get();
        bridge.setDelay(length * share);
        stretch(0, 0);
      }
    }

    void stretch(double depth, double swing) {
      guide.setDelay(length * (1 - share) + length * depth * swing);
    }

    /** Lets a sample pass under the bow, and returns what reaches the bridge. */
    double next() {
      double fromBridge = -loss.next(bridge.output());
      double fromNut = -guide.output();
      double friction = bow.friction(fromBridge + fromNut);
      guide.pass(fromBridge + friction);
      return bridge.pass(fromNut + friction);
    }
  }

  private final Control pressure = call.control("kPressure");
  private final Control position = call.control("kPosition");
  private final Player player = new Player();
  private final Bow bow = new Bow();
  private final Sides string = new Sides();
  private final Resonator body = new Resonator();

  Bowed(Call call) {
    super(call);
  }

  @Override
  Player player() {
    return player;
  }

  @Override
  void start() {
    string.silence();
    bow.setDown();
    body.reset(0.2);
    body.tune(500, 0.85, sampleRate);
  }

  @Override
  void play(int from, int to) {
    string.follow();
    bow.follow();
    double gain = 1.8 * loudness() * fullScale;
    double depth = player.vibratoDepth.get() > 0 ? player.vibratoDepth.get() : 0;
    for (int i = from; i < to; i++) {
      out[i] = gain * body.band(string.next());
      string.stretch(depth, depth > 0 ? vibrato.next() : 0);
    }
  }
}
