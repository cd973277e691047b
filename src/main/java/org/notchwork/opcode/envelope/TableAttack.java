package org.notchwork.opcode.envelope;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** envlpx: a rise from a table, an exponential steady state, and an exponential decay. */
final class TableAttack extends AnyRate {
  private static final double FARTHEST_ASYMPTOTE = 100;

  private final Signal in = call.signal("~In");
  private final Control rise = call.control("iRise");
  private final Control duration = call.control("iDuration");
  private final Control decay = call.control("iDecay");
  private final Control number = call.control("iTable");
  private final Control steadyLevel = call.control("iSteadyLevel");
  private final Control decayLevel = call.control("iDecayLevel");
  private final Control steepness = call.control("iSteepness=0");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;

  /** Negative once the rise is over. */
  private int phase;

  private int step;
  private int steadyLeft;
  private double level;
  private double asymptote;
  private double steadyFactor;
  private double decayFactor;

  TableAttack(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    table = tables.findPowerOfTwo(number.get());
    if (!(duration.get() > 0)) {
      return;
    }
    double peak = table.points()[table.length()];
    double steady = Math.abs(steadyLevel.get());
    requireLevels(steady, peak, decay.get(), decayLevel.get());
    double share = asymptoteFor(steady, steepness.get());
    asymptote = share * peak;
    double rising = Math.max(0, rise.get());
    phase = rising > 0 ? 0 : -1;
    step = Numbers.truncate(Table.PHASE_SPAN / rate() / rising);
    // A rise far shorter than a step overflows the phase, and the level never leaves its start.
    level = rising > 0 && step < 0 ? table.points()[0] : peak - asymptote;
    steadyLeft =
        Numbers.truncate((duration.get() - decay.get() - rising) * rate() + (isAudio() ? 0 : 0.5));
    boolean perSecond = steadyLevel.get() < 0 || steadyLeft <= 4;
    steadyFactor = Math.pow((steady - share) / (1 - share), 1 / (perSecond ? rate() : steadyLeft));
    if (decay.get() > 0) {
      decayFactor = Math.pow(decayLevel.get(), 1 / rate() / decay.get());
    }
  }

  static void requireLevels(double steady, double peak, double decay, double decayLevel) {
    if (steady == 0 || peak == 0 || (decay > 0 && decayLevel <= 0)) {
      throw new Fault("the two levels, and the table's last point, must not be 0");
    }
  }

  /** At a-rate Csound interpolates backwards, from the later point to the earlier. */
  static double risen(Table table, int phase, boolean audio) {
    double fraction = table.fractionOf(phase);
    return table.linear(table.indexOf(phase), audio ? 1 - fraction : fraction);
  }

  /** What the steady state tends to, as a share of the peak. */
  static double asymptoteFor(double steady, double steepness) {
    if (steady == 1 || steepness == 0) {
      return 0;
    }
    if (Math.abs(steepness) > 0.95) {
      throw new Fault("the steepness must be from -0.95 to 0.95");
    }
    double bend = -Math.sin(Math.sin(steepness));
    double share = 2 * (bend * steady) / (bend - steady + bend * steady + 1);
    return Math.abs(share) <= FARTHEST_ASYMPTOTE ? share : FARTHEST_ASYMPTOTE;
  }

  @Override
  protected double at(int sample) {
    double gain = level;
    table.ready();
    if (phase >= 0) {
      gain = risen(table, phase, isAudio());
      phase = phase + step >= Table.PHASE_SPAN ? -1 : phase + step;
    } else if (steadyLeft > 0) {
      gain += asymptote;
      level = level * steadyFactor + (--steadyLeft == 0 ? asymptote : 0);
    } else {
      level = Numbers.flush(level * decayFactor);
    }
    return in.at(sample) * gain;
  }
}
