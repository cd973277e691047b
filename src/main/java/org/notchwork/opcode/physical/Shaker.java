package org.notchwork.opcode.physical;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * shaker: N beans in a gourd, which is shaken some times, or for ever from 64 on. Each shake is a
 * triangle from 0 to 1 and back, in steps of (0.0008 + 0.0004·A)·22050/sr, where A is the amplitude
 * as a share of 0dbfs.
 *
 * <pre>
 * energy ← damping·max(energy, 2A·triangle)
 * level  ← level + 0.0005·N·energy   with the chance 1/N
 * y = 7·band(level·noise)            level ← 0.95·level
 * </pre>
 */
final class Shaker extends Opcode {
  private static final int ENDLESS = 64;
  private static final double RADIUS = 0.96;

  private final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control count = call.control("kBeans");
  private final Control damping = call.control("kDamping");
  private final Control times = call.control("kTimes");
  private final Control stopTime = call.control("iStopTime=0");
  private final Lehmer generator = call.writes(RandomSources.KEY).lehmer();
  private final LetGo letGo = new LetGo(instance);
  private final Resonator gourd = new Resonator();
  private int shakesLeft;
  private double triangle;

  /** The triangle's step while it rises, which holds until the top, and otherwise 0. */
  private double rise;

  private double energy;
  private double level;

  Shaker(Call call) {
    super(call);
  }

  @Override
  public void init() {
    letGo.before(stopTime.get());
    gourd.reset(1);
    shakesLeft = Numbers.truncate(times.get());
    triangle = 0;
    rise = step();
    energy = 0;
    level = 0;
  }

  @Override
  public void perform(int from, int to) {
    int beans = Numbers.truncate(count.get());
    if (beans == 0) {
      throw new Fault("there must be at least one bean");
    }
    if (letGo.isNow()) {
      shakesLeft = 0;
    }
    gourd.tune(frequency.get(), RADIUS, instance.sampleRate());
    int collidesUpTo = (Integer.MAX_VALUE - 1) / beans;
    double step = step();
    double force = 2 * loudness();
    double gain = 7 * instance.setup().fullScale();
    for (int i = from; i < to; i++) {
      shake(step);
      energy = Numbers.flush(Math.max(energy, force * triangle) * damping.get());
      if (generator.next() <= collidesUpTo) {
        level += 0.0005 * beans * energy;
      }
      out[i] = gain * gourd.band(level * Played.noise(generator));
      level = Numbers.flush(level * 0.95);
    }
  }

  private void shake(double step) {
    if (rise > 0) {
      triangle = Math.min(1, triangle + rise);
      rise = triangle < 1 ? rise : 0;
      return;
    }
    triangle = Math.max(0, triangle - step);
    if (triangle == 0 && shakesLeft > 0) {
      shakesLeft -= shakesLeft < ENDLESS ? 1 : 0;
      rise = step;
    }
  }

  private double loudness() {
    return amplitude.get() * (1 / instance.setup().fullScale());
  }

  private double step() {
    return Math.abs(0.0008 + loudness() * 0.0004) * (Played.NATIVE_RATE / instance.sampleRate());
  }
}
