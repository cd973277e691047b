package org.notchwork.opcode.envelope;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * envlpxr: a rise from a table, a drift by some factor each second, and from the note's release an
 * exponential decay. That takes the note's whole extra time, or else a time of its own.
 */
final class ReleasedTableAttack extends AnyRate {
  private final Signal in = call.signal("~In");
  private final Control riseTime = call.control("iRise");
  private final Control decayTime = call.control("iDecay");
  private final Control number = call.control("iTable");
  private final Control driftFactor = call.control("iDrift");
  private final Control decayLevel = call.control("iDecayLevel");
  private final Control steepness = call.control("iSteepness=0");
  private final Control ownTime = call.control("iOwnTime=0");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private Stage stage = Stage.DRIFT;
  private int phase;
  private int step;
  private double level;
  private double asymptote;
  private double factor;
  private double finalShare;

  /** Negative if the decay takes the note's extra time. */
  private int ownPeriods = -1;

  private enum Stage {
    RISE,
    DRIFT,
    DECAY
  }

  ReleasedTableAttack(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    table = tables.findPowerOfTwo(number.get());
    double drift = Math.abs(driftFactor.get());
    double decay = decayTime.get();
    TableAttack.requireLevels(drift, peak(), decay, decayLevel.get());
    double share = TableAttack.asymptoteFor(drift, steepness.get());
    asymptote = share * peak();
    factor = Math.pow((drift - share) / (1 - share), 1 / rate());
    stage = riseTime.get() > 0 ? Stage.RISE : Stage.DRIFT;
    phase = 0;
    step = Numbers.truncate(Table.PHASE_SPAN / rate() / riseTime.get());
    level = peak() - asymptote;
    if (decay > 0) {
      int periods = Numbers.truncate(decay * instance.controlRate() + 0.5);
      finalShare = decayLevel.get();
      ownPeriods = (int) ownTime.get() == 0 ? -1 : periods;
      if (ownPeriods < 0) {
        instance.extendTo(periods);
      }
    }
  }

  private double peak() {
    return table.points()[table.length()];
  }

  @Override
  protected double at(int sample) {
    table.ready();
    if (stage == Stage.DECAY) {
      level = Numbers.flush(level * factor);
      return in.at(sample) * level;
    }
    boolean released = instance.isReleasing();
    double gain = stage == Stage.RISE ? rise(released) : drift(released);
    if (released) {
      double periods = ownPeriods < 0 ? instance.extraPeriods() : ownPeriods;
      double steps = periods * (isAudio() ? instance.ksmps() : 1);
      factor = steps == 0 ? 1 : Math.pow(finalShare, 1 / steps);
      stage = Stage.DECAY;
    }
    return in.at(sample) * gain;
  }

  private double rise(boolean released) {
    double gain = TableAttack.risen(table, phase, isAudio());
    phase += step;
    boolean reachedPeak = phase >= Table.PHASE_SPAN;
    level = reachedPeak && (isAudio() || !released) ? peak() - asymptote : gain;
    // A rise far shorter than a step overflows the phase, and the drift sets out from its start.
    if (reachedPeak || phase < 0) {
      stage = Stage.DRIFT;
    }
    return gain;
  }

  private double drift(boolean released) {
    double gain = level + asymptote;
    level = Numbers.flush(level * factor) + (released ? asymptote : 0);
    return gain;
  }
}
