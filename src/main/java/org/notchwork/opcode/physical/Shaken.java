package org.notchwork.opcode.physical;

import java.util.Arrays;
import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * Perry Cook's shaken percussion: N loose parts whose chance collisions ring some resonances.
 *
 * <p>The energy E of the shake dies away. In each sample there is a collision with the chance N /
 * 1025, which adds a share of E to a level that dies away much faster, and detunes the resonances
 * anew. They are driven by noise at that level, and their sum goes through four taps.
 */
abstract class Shaken extends Opcode {
  /** The energy of a shake of amplitude 1. */
  static final double SHAKE = 200;

  static final double MOST_ENERGY = 2000;
  private static final int CHANCES = 1025;

  /** A resonance. {@code spread} is the share of its frequency by which a collision may move it. */
  record Mode(double hertz, double radius, double weight, double spread) {}

  /** The weights of the sum of the resonances, now and one to three samples ago. */
  record Taps(double now, double first, double second, double third) {}

  final Control amplitude;
  final Control count;
  final Control damping;
  final Control extraShake;
  final double fullScale;
  final double[] pitches;
  double parts;
  double energy;
  double energyKept;
  double impact;

  private final double[] out;
  private final Control stopTime;
  private final Lehmer generator;
  private final LetGo letGo;
  private final Mode[] modes;
  private final Resonator[] resonators;
  private final Taps taps;
  private final double levelKept;
  private double level;
  private double first;
  private double second;
  private double third;

  Shaken(Call call, String amplitudeName, double levelKept, Taps taps, Mode... modes) {
    super(call);
    this.levelKept = levelKept;
    this.taps = taps;
    this.modes = modes;
    out = call.audioOut("aOut");
    amplitude = call.control(amplitudeName);
    stopTime = call.control("iStopTime");
    count = call.control("iCount=0");
    damping = call.control("iDamping=0");
    extraShake = call.control("iExtraShake=0");
    fullScale = instance.setup().fullScale();
    generator = call.writes(RandomSources.KEY).lehmer();
    letGo = new LetGo(instance);
    pitches = new double[modes.length];
    resonators = new Resonator[modes.length];
    Arrays.setAll(resonators, i -> new Resonator());
  }

  /** Sets the parts, the energy, how much of it is kept and the impact, and may move pitches. */
  abstract void start();

  /** Runs before each period. */
  void keepShaking() {}

  /** What the taps are given for a sample of the resonances' sum. */
  double heard(double sum) {
    return sum;
  }

  /** Whether the older taps forget the last note. */
  boolean clearsTaps() {
    return true;
  }

  @Override
  public final void init() {
    letGo.before(stopTime.get());
    for (int i = 0; i < modes.length; i++) {
      pitches[i] = modes[i].hertz;
    }
    start();
    for (int i = 0; i < modes.length; i++) {
      resonators[i].reset(modes[i].weight);
      resonators[i].tune(pitches[i], modes[i].radius, instance.sampleRate());
    }
    level = 0;
    first = 0;
    if (clearsTaps()) {
      second = 0;
      third = 0;
    }
  }

  @Override
  public final void perform(int from, int to) {
    keepShaking();
    energy = letGo.isNow() ? 0 : Numbers.flush(energy);
    for (int i = from; i < to; i++) {
      energy *= energyKept;
      if (generator.next() % CHANCES < parts) {
        collide();
      }
      double drive = level * Played.noise(generator);
      level = Numbers.flush(level * levelKept);
      double sum = 0;
      for (Resonator resonator : resonators) {
        sum += resonator.ring(drive);
      }
      sum = heard(sum);
      out[i] =
          (taps.now * sum + taps.first * first + taps.second * second + taps.third * third)
              * fullScale;
      third = second;
      second = first;
      first = sum;
    }
  }

  private void collide() {
    level += impact * energy;
    for (int i = 0; i < modes.length; i++) {
      if (modes[i].spread != 0) {
        double hertz = pitches[i] * (1 + modes[i].spread * Played.noise(generator));
        resonators[i].tune(hertz, modes[i].radius, instance.sampleRate());
      }
    }
  }
}
