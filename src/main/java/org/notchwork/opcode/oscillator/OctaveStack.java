package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * hsboscil: one wave in several octaves, under a window that the brightness slides along them. The
 * tone's fraction moves them all within an octave, so that a rising tone seems to rise for ever.
 */
final class OctaveStack extends Opcode {
  private static final int USUAL_OCTAVES = 3;
  private static final int MOST_OCTAVES = 10;

  private final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control tone = call.control("kTone");
  private final Control brightness = call.control("kBrightness");
  private final Control base = call.control("iFrequency");
  private final Control waveNumber = call.control("iWave");
  private final Control windowNumber = call.control("iWindow");
  private final Control askedOctaves = call.control("iOctaves=0");
  private final Control startPhase = call.control("iPhase=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final int[] phases = new int[MOST_OCTAVES];
  private final int[] lastPhases = new int[MOST_OCTAVES];
  private Table wave = Table.NONE;
  private Table window = Table.NONE;
  private int octaves;
  private double lowestWeight;

  OctaveStack(Call call) {
    super(call);
  }

  @Override
  public void init() {
    wave = tables.findPowerOfTwo(waveNumber.get());
    window = tables.find(windowNumber.get());
    octaves =
        askedOctaves.get() >= 2 ? Math.min(MOST_OCTAVES, (int) askedOctaves.get()) : USUAL_OCTAVES;
    if (startPhase.get() >= 0) {
      int phase = Numbers.truncate(startPhase.get() * Table.PHASE_SPAN) & Table.PHASE_MASK;
      Arrays.fill(phases, 0, octaves, phase);
    }
  }

  @Override
  public void perform(int from, int to) {
    int length = window.ready().length();
    double whole = looseFloor(tone.get());
    double centre = brightness.get() - tone.get() + whole;
    double lowest = looseFloor(centre - octaves * 0.5) + 1;
    double place = octaves * 0.5 - centre + lowest;
    // Each of these three ways to a point of the window rounds as Csound's does.
    double share = 1.0 / octaves;
    handOnPhases(weightAt(place / octaves * length), weightAt(share * length) * 0.5);
    double total = 0;
    for (int octave = 0; octave < octaves; octave++) {
      total += weightAt(octave * share * length);
    }
    double gain = amplitude.get() / total;
    double hertz = base.get() * Math.pow(2, tone.get() - whole + lowest);
    Arrays.fill(out, from, to, 0);
    for (int octave = 0; octave < octaves; octave++, place++, hertz *= 2) {
      double weight = hertz > instance.sampleRate() / 2 ? 0 : weightAt(share * length * place);
      add(octave, hertz, weight * gain, from, to);
    }
  }

  /** Quirk: just under a whole number that is not positive, this gives that number. */
  private static double looseFloor(double value) {
    return (int) (value >= 0 ? value : value - 0.99999999);
  }

  private double weightAt(double position) {
    return window.points()[(int) position];
  }

  /** A jump in the lowest octave's weight means that one has left the window and one come in. */
  private void handOnPhases(double weight, double jump) {
    double change = weight - lowestWeight;
    int shift = change > jump ? 1 : change < -jump ? octaves - 1 : 0;
    lowestWeight = weight;
    System.arraycopy(phases, 0, lastPhases, 0, octaves);
    for (int octave = 0; octave < octaves; octave++) {
      phases[octave] = lastPhases[(octave + shift) % octaves];
    }
  }

  private void add(int octave, double hertz, double gain, int from, int to) {
    Table table = wave;
    int step = Numbers.truncate(hertz * (Table.PHASE_SPAN / instance.sampleRate()));
    int phase = phases[octave];
    for (int i = from; i < to; i++) {
      out[i] += table.linear(phase) * gain;
      phase = phase + step & Table.PHASE_MASK;
    }
    phases[octave] = phase;
  }
}
