package org.notchwork.opcode.sampler;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * Chooses the cuts of a {@link BeatCutter}. A phrase is a random number of bars, each of some
 * units. A cut is an odd number of units, up to half a bar, and is played a random number of times.
 * If fewer than two fit, it takes the rest of the phrase. In the last half bar a stutter may do so
 * instead, with cuts of a fraction of a unit.
 */
final class CutPlan {
  private final Control tempo;
  private final Control subdivision;
  private final Control barBeats;
  private final Control phraseBars;
  private final Control repeats;
  private final Control stutters;
  private final Control stutterChance;
  private final double sampleRate;
  private final Lehmer generator;
  private boolean hasMetre;
  private int unitsPerBar;
  private int mostBars;
  private int mostRepeats;
  private int stutterSpeed;
  private int unitSamples;
  private int unitsLeft;
  private int samples;
  private int plays;

  /** Takes the next seven inputs. */
  CutPlan(Call call) {
    tempo = call.control("iBeatsPerSecond");
    subdivision = call.control("iSubdivision");
    barBeats = call.control("iBarBeats");
    phraseBars = call.control("iPhraseBars");
    repeats = call.control("iRepeats");
    stutters = call.control("iStutterSpeed=1");
    stutterChance = call.control("iStutterChance=0");
    sampleRate = call.instance().sampleRate();
    generator = call.writes(RandomSources.KEY).lehmer();
  }

  /**
   * Begins a phrase with the next cut, and gives a bound on the samples of one that is repeated.
   */
  double restart() {
    double beatsPerSecond = tempo.get();
    double beatsPerBar = barBeats.get();
    unitsPerBar = nearest(subdivision.get());
    mostBars = nearest(phraseBars.get());
    mostRepeats = nearest(repeats.get());
    stutterSpeed = nearest(stutters.get());
    hasMetre = beatsPerSecond > 0 && beatsPerBar > 0 && unitsPerBar > 0 && mostBars > 0;
    if (!hasMetre) {
      return 1; // no fault yet, since a patch starts with zeros and reinits before the first cut
    }
    if (mostRepeats < 0) {
      throw new Fault("the number of repeats must be at least 0");
    }
    double unit = sampleRate / beatsPerSecond * (beatsPerBar / unitsPerBar);
    unitSamples = nearest(unit);
    unitsLeft = 0;
    return (unit + 1) * Math.max(1, unitsPerBar / 2);
  }

  void next() {
    if (!hasMetre) {
      throw new Fault("the tempo, subdivision, bar and phrase must be above 0");
    }
    if (unitsLeft <= 0) {
      unitsLeft = between(1, mostBars) * unitsPerBar;
    }
    if (stutterChance.get() > generator.nextFraction() && unitsLeft < unitsPerBar / 2) {
      stutter();
    } else {
      cut();
    }
  }

  /** The length of the present cut. */
  int samples() {
    return samples;
  }

  int plays() {
    return plays;
  }

  private void stutter() {
    if (stutterSpeed < 1) {
      throw new Fault("the stutter's speed must be at least 1");
    }
    plays = unitsLeft * stutterSpeed;
    samples = nearest((double) unitSamples / stutterSpeed);
    unitsLeft = 0;
  }

  private void cut() {
    int odd = 2 * between(0, Math.floorDiv(unitsPerBar / 2 - 1, 2)) + 1;
    int units = Math.min(odd, unitsLeft - 1 | 1);
    plays = between(1, mostRepeats + 1);
    if ((long) plays * units > unitsLeft) {
      plays = unitsLeft / units;
      units = plays == 1 ? unitsLeft : units;
    }
    samples = nearest((double) units * unitSamples);
    unitsLeft -= plays * units;
  }

  /** Quirk: the two ends are half as likely as the numbers between them. */
  private int between(int first, int last) {
    return nearest(first + generator.nextFraction() * (last - first));
  }

  static int nearest(double value) {
    return Numbers.truncate(value > 0 ? value + 0.500001 : value - 0.5);
  }
}
