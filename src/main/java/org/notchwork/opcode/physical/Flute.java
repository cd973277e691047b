package org.notchwork.opcode.physical;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;

/**
 * wgflute: a jet of air that crosses the mouth of a bore. The bore is overblown, 1.5·P − 2 samples
 * long, and the jet takes jetRatio times as long.
 *
 * <pre>
 * p = (1.1 + 0.2·A)/0.8 · envelope · (1 + noiseGain·noise + depth·vibrato)       the breath
 * r = dcBlocker(−loss(y[n−1]))                j = jet(p − jetReflection·r)
 * y = bore(clip(j³ − j) + endReflection·r)    out = 0.42·(A + 0.001)·y
 * </pre>
 *
 * <p>Quirk: the attack time does nothing, and a note blows at 2.3/0.8 for as long as A is exactly 1
 * from its start.
 */
final class Flute extends Played {
  private final Control jetRatio = call.control("kJetRatio");
  private final Control release = call.controls("iAttack, iRelease")[1];
  private final Control noiseGain = call.control("kNoise");
  private final Player player = new Player();
  private final Control jetReflection = call.control("iJetReflection=0.5");
  private final Control endReflection = call.control("iEndReflection=0.5");
  private final LetGo letGo = new LetGo(instance);
  private final Lehmer generator = call.writes(RandomSources.KEY).lehmer();
  private final Waveguide jet = new Waveguide();
  private final Loss loss = new Loss();
  private final DcBlocker dcBlocker = new DcBlocker();
  private final Envelope breath = new Envelope();
  private boolean overblown;
  private double tunedHertz;
  private double tunedRatio;

  Flute(Call call) {
    super(call);
  }

  @Override
  Player player() {
    return player;
  }

  @Override
  void start() {
    jet.reset(guide.length() / 2);
    loss.clear();
    loss.set(0.7 - 0.1 * pace(), -1);
    dcBlocker.clear();
    breath.attack(0.02 * pace(), 1 / (0.01 * sampleRate), 0.8);
    letGo.exactlyBefore(release.get());
    overblown = true;
    tunedHertz = Double.NaN;
  }

  @Override
  void play(int from, int to) {
    tune();
    if (letGo.isNow()) {
      breath.fadeOut(release.get() * sampleRate);
    }
    double loudness = loudness();
    overblown &= loudness == 1;
    double force = (overblown ? 2.3 : 1.1 + loudness * 0.2) / 0.8;
    double gain = 0.42 * (loudness + 0.001) * fullScale;
    double hiss = noiseGain.get();
    double depth = player.vibratoDepth.get();
    double atJet = jetReflection.get();
    double atEnd = endReflection.get();
    for (int i = from; i < to; i++) {
      double pressure =
          force * breath.next() * (1 + (hiss * noise(generator) + depth * vibrato.next()));
      double returning = dcBlocker.next(loss.next(guide.output()));
      double j = jet.pass(pressure - atJet * returning);
      out[i] = gain * guide.pass(clipped(j * (j * j - 1)) + atEnd * returning);
    }
  }

  private void tune() {
    boolean newPitch = frequency.get() != tunedHertz;
    if (newPitch || jetRatio.get() != tunedRatio) {
      tunedHertz = playable();
      tunedRatio = jetRatio.get();
      double bore = 1.5 * sampleRate / tunedHertz - 2;
      jet.setDelay(bore * tunedRatio);
      if (newPitch) {
        guide.setDelay(bore);
      }
    }
  }
}
