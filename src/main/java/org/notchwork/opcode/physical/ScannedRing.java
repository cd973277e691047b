package org.notchwork.opcode.physical;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * scantable: a ring of masses on springs, whose shape is played as a wave without interpolation.
 * Positions x and speeds v live in the orchestra's tables, and move once in each control period:
 *
 * <pre>
 * v_i ← damping_i·(v_i − (k_(i−1)·(x_i − x_(i−1)) + k_i·(x_i − x_(i+1))) / (mass_i·kr))
 * x_i ← x_i + v_i/kr
 * </pre>
 *
 * <p>A point of no mass is fixed. Quirk: the guard point never moves, and is played when the scan
 * lands exactly on the table's end.
 */
final class ScannedRing extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control positionTable = call.control("iPositions");
  private final Control massTable = call.control("iMasses");
  private final Control springTable = call.control("iSprings");
  private final Control dampingTable = call.control("iDampings");
  private final Control speedTable = call.control("iSpeeds");
  private final Tables tables = call.writes(Tables.KEY);
  private Table positions = Table.NONE;
  private Table masses = Table.NONE;
  private Table springs = Table.NONE;
  private Table dampings = Table.NONE;
  private Table speeds = Table.NONE;

  /** One table may serve twice, so nothing is stored until all the new speeds are known. */
  private double[] newSpeeds = {};

  private double scan;

  ScannedRing(Call call) {
    super(call);
  }

  @Override
  public void init() {
    positions = tables.find(positionTable.get());
    masses = asLongAsPositions(massTable);
    springs = asLongAsPositions(springTable);
    dampings = asLongAsPositions(dampingTable);
    speeds = asLongAsPositions(speedTable);
    newSpeeds = Numbers.buffer(newSpeeds, positions.length(), "a ring of masses");
    scan = 0;
  }

  private Table asLongAsPositions(Control number) {
    Table table = tables.find(number.get());
    if (table.length() != positions.length()) {
      throw new Fault("the five tables must have the same length");
    }
    return table;
  }

  @Override
  public void perform(int from, int to) {
    double[] x = positions.ready().points();
    int count = newSpeeds.length;
    double step = count * frequency.get() * (1 / instance.sampleRate());
    double gain = amplitude.get();
    for (int i = from; i < to; i++) {
      if (!(scan > -1 && scan < count + 1)) {
        throw new Fault("the frequency must be from 0 to the sample rate");
      }
      out[i] = x[(int) scan] * gain;
      scan += step;
      scan -= scan > count ? count : 0;
    }
    accelerate(x, count);
    double tick = 1 / instance.controlRate();
    for (int i = 0; i < count; i++) {
      x[i] += newSpeeds[i] * tick;
    }
    System.arraycopy(newSpeeds, 0, speeds.points(), 0, count);
  }

  private void accelerate(double[] x, int count) {
    double[] mass = masses.points();
    double[] spring = springs.points();
    double[] damping = dampings.points();
    double[] speed = speeds.points();
    double rate = instance.controlRate();
    // Each spring pulls its two ends alike, so its tension is worked out once.
    double behind = (x[0] - x[count - 1]) * spring[count - 1];
    for (int i = 0; i < count; i++) {
      double ahead = (x[i + 1 == count ? 0 : i + 1] - x[i]) * spring[i];
      newSpeeds[i] =
          mass[i] == 0
              ? 0
              : Numbers.flush((speed[i] + (ahead - behind) / (mass[i] * rate)) * damping[i]);
      behind = ahead;
    }
  }
}
