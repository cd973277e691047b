package org.notchwork.opcode.physical;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * What Perry Cook's blown and bowed instruments have in common: a {@link Waveguide} that is made
 * long enough for a lowest frequency, and a player's vibrato. In their equations A is the amplitude
 * as a share of 0dbfs, and P the period in samples.
 *
 * <p>A lowest frequency of 0 stands for the note's frequency at init, and a negative one goes on
 * with the last note's sound.
 */
abstract class Played extends Opcode {
  private static final double FALLBACK_HERTZ = 50;

  /** The sample rate at which the models' constants were chosen. */
  static final double NATIVE_RATE = 22050;

  /** The inputs that follow an instrument's own. */
  final class Player {
    final Control vibratoRate = call.control("kVibratoRate");
    final Control vibratoDepth = call.control("kVibratoDepth");
    final Control vibratoTable = call.control("iTable=-1");
    final Control lowest = call.control("iLowest=0");
  }

  final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  final Control frequency = call.control("kFrequency");
  final double sampleRate = instance.sampleRate();
  final double fullScale = instance.setup().fullScale();
  final Wave vibrato = new Wave();
  final Waveguide guide = new Waveguide();

  private final Tables tables = call.reads(Tables.KEY);
  private double lowest;
  private boolean warned;

  Played(Call call) {
    super(call);
  }

  abstract Player player();

  /** Resets all but the guide, which is silent and has its new length. */
  abstract void start();

  /** Runs in place of {@link #start} for a note that goes on from the last. */
  void resume() {}

  abstract void play(int from, int to);

  @Override
  public final void init() {
    vibrato.use(tables.find(player().vibratoTable.get()));
    warned = false;
    double asked = player().lowest.get();
    if (asked >= 0) {
      lowest = asked != 0 ? asked : frequency.get();
      if (lowest == 0) {
        instance.warn("there is no frequency at init, so the lowest is taken to be 50 Hz");
        lowest = FALLBACK_HERTZ;
      }
      guide.reset(sampleRate / lowest + 1);
      start();
    } else {
      resume();
    }
  }

  @Override
  public final void perform(int from, int to) {
    guide.requireInitialised();
    vibrato.beginBlock();
    vibrato.setFrequency(player().vibratoRate.get(), 1 / sampleRate);
    play(from, to);
  }

  /** A. */
  final double loudness() {
    return amplitude.get() * (1 / fullScale);
  }

  /** The frequency, or the lowest if it is below that. */
  final double playable() {
    if (frequency.get() >= lowest) {
      return frequency.get();
    }
    if (!warned) {
      warned = true;
      instance.warn("the frequency is below the lowest for this note, which sounds instead");
    }
    return lowest;
  }

  /** What a step for each sample at 22050 Hz is to be multiplied by. */
  final double pace() {
    return NATIVE_RATE / sampleRate;
  }

  /** From −1 to 1. */
  static double noise(Lehmer generator) {
    return (generator.next() - 1073741823.5) * (1.0 / 1073741823);
  }

  static double clipped(double value) {
    return value > 1 ? 1 : value < -1 ? -1 : value;
  }
}
