package org.notchwork.opcode.physical;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/**
 * wgclar: a reed on a bore that is closed at that end, and so is P/2 − 1.5 samples long.
 *
 * <pre>
 * p = (0.55 + 0.3·A)·(1 + noiseGain·noise)·(1 + depth·vibrato)       the breath
 * Δ = −0.95·(y[n−1] + y[n−2])/2 − p                                  across the reed
 * y = bore(p + Δ·clip(0.7 − 0.3·Δ))                                  out = (A + 0.001)·y
 * </pre>
 *
 * <p>Quirk: the stiffness does nothing. The breath starts at its full level, which the first A
 * other than 0 sets, and the attack time says how long before the end it starts to fade.
 */
final class Clarinet extends Played {
  private static final double RING_SECONDS = 0.1;

  private final Control attack = call.controls("kStiffness, iAttack")[1];
  private final Control release = call.control("iRelease");
  private final Control noiseGain = call.control("kNoise");
  private final Player player = new Player();
  private final LetGo letGo = new LetGo(instance);
  private final Lehmer generator = call.writes(RandomSources.KEY).lehmer();
  private final Envelope breath = new Envelope();
  private boolean blowing;
  private double earlier;

  Clarinet(Call call) {
    super(call);
  }

  @Override
  Player player() {
    return player;
  }

  @Override
  void start() {
    vibrato.rewind();
    letGo.ringOn(RING_SECONDS);
    letGo.before(attack.get());
    blowing = false;
    earlier = 0;
  }

  @Override
  void play(int from, int to) {
    double loudness = loudness();
    if (!blowing) {
      double level = 0.55 + loudness * 0.3;
      breath.jumpTo(level);
      // Quirk: this goes nowhere, unless the step is negative: then the breath grows without end.
      breath.moveTo(level, loudness / (attack.get() * sampleRate));
      blowing = loudness != 0;
    }
    if (letGo.isNow()) {
      breath.fadeOut(release.get() * sampleRate);
      blowing = true;
    }
    guide.setDelay(sampleRate / frequency.get() * 0.5 - 1.5);
    double hiss = noiseGain.get();
    double depth = player.vibratoDepth.get();
    double gain = (loudness + 0.001) * fullScale;
    for (int i = from; i < to; i++) {
      double pressure =
          breath.next() * (1 + hiss * noise(generator)) * (1 + depth * vibrato.next());
      double across = -0.95 * 0.5 * (guide.output() + earlier) - pressure;
      earlier = guide.output();
      out[i] = gain * guide.pass(pressure + across * clipped(0.7 - 0.3 * across));
    }
  }
}
