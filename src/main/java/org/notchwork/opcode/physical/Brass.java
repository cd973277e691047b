package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * wgbrass: lips that resonate at f·4^(2·tension − 1), as a valve on a bore of 2·P + 2 samples,
 * whose fraction of a sample is an all-pass.
 *
 * <pre>
 * m = 0.3·(A·envelope + depth·vibrato)      b = 0.85·y[n−1]        the mouth and the bore
 * o = min(1, lips(m − b)²)                                         the opening
 * y = bore(dcBlocker(o·m + (1 − o)·b))      out = 3.5·y
 * </pre>
 *
 * <p>The breath comes at a speed set by A at init. Quirk: a tension of 0 leaves the lips as they
 * were, and the "attack" time says how long before the end the breath stops.
 */
final class Brass extends Played {
  private static final double RING_SECONDS = 0.1;

  private final Control tension = call.control("kTension");
  private final Control release = call.control("iAttack");
  private final Player player = new Player();
  private final LetGo letGo = new LetGo(instance);
  private final Resonator lips = new Resonator();
  private final DcBlocker dcBlocker = new DcBlocker();
  private final Envelope breath = new Envelope();
  private double askedHertz;
  private double tunedHertz;
  private double tunedTension;
  private double allPass;
  private double arrived;
  private double heard;

  Brass(Call call) {
    super(call);
  }

  @Override
  Player player() {
    return player;
  }

  @Override
  void start() {
    guide.rewind();
    guide.setDelay(-(guide.length() / 2));
    lips.reset(1);
    dcBlocker.clear();
    breath.attack(Math.abs(loudness() * 0.001) * pace(), 0, 1);
    letGo.ringOn(RING_SECONDS);
    letGo.before(release.get());
    askedHertz = 0;
    tunedHertz = 0;
    tunedTension = 0;
    arrived = 0;
    heard = 0;
  }

  /** Quirk: the bore keeps its last tuning, until the frequency moves from its value at init. */
  @Override
  void resume() {
    askedHertz = frequency.get();
  }

  @Override
  void play(int from, int to) {
    double loudness = loudness();
    if (letGo.isNow()) {
      breath.moveTo(0, Math.abs(loudness * 0.005) * pace());
    }
    tune();
    double depth = player.vibratoDepth.get();
    double gain = 3.5 * fullScale;
    double y = heard;
    for (int i = from; i < to; i++) {
      double mouth = 0.3 * (loudness * breath.next() + depth * vibrato.next());
      double bore = 0.85 * y;
      double parting = lips.ring(mouth - bore);
      double opening = clipped(parting * parting);
      double arriving = guide.passWhole(dcBlocker.next(opening * mouth + (1 - opening) * bore));
      y = Numbers.flush(arrived + allPass * (arriving - y));
      arrived = arriving;
      out[i] = gain * y;
    }
    heard = y;
  }

  private void tune() {
    if (frequency.get() != askedHertz) {
      askedHertz = playable();
      tunedHertz = askedHertz;
      tunedTension = 0;
      // The 3 decides how the fraction rounds, which buzzing lips make audible.
      double rest = guide.setWholeDelay(sampleRate / tunedHertz * 2 + 3 - 2);
      allPass = (1 - rest) / (1 + rest);
    }
    if (tension.get() != tunedTension) {
      tunedTension = tension.get();
      lips.tune(tunedHertz * Math.pow(4, 2 * tunedTension - 1), 0.997, sampleRate);
      lips.setGain(0.03);
    }
  }
}
