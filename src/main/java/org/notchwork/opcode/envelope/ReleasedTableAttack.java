package org.notchwork.opcode.envelope;

import java.util.List;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * envlpxr: a rise from a table, a drift by some factor each second, and from the note's release an
 * exponential decay. That takes the note's whole extra time, or else a time of its own.
 */
final class ReleasedTableAttack extends AnyRate {
  private final Tables tables;
  private final Signal in;
  private final Settings settings;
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

  private record Settings(
      Control rise,
      Control decay,
      Control table,
      Control drift,
      Control decayLevel,
      Control steepness,
      Control ownTime) {}

  private ReleasedTableAttack(Call call) {
    super(call);
    call.needsBlocks();
    tables = call.reads(Tables.KEY);
    in = call.signal(0);
    Control[] given = call.controls(1);
    settings = new Settings(given[0], given[1], given[2], given[3], given[4], given[5], given[6]);
  }

  static List<Form> forms() {
    String rest = "In, iRise, iDecay, iTable, iDrift, iDecayLevel, iSteepness=0, iOwnTime=0";
    return List.of(
        Form.of("kOut <- k" + rest, ReleasedTableAttack::new),
        Form.of("aOut <- x" + rest, ReleasedTableAttack::new));
  }

  @Override
  protected void start() {
    table = tables.findPowerOfTwo(settings.table.get());
    double drift = Math.abs(settings.drift.get());
    double decay = settings.decay.get();
    TableAttack.requireLevels(drift, peak(), decay, settings.decayLevel.get());
    double share = TableAttack.asymptoteFor(drift, settings.steepness.get());
    asymptote = share * peak();
    factor = Math.pow((drift - share) / (1 - share), 1 / rate());
    stage = settings.rise.get() > 0 ? Stage.RISE : Stage.DRIFT;
    phase = 0;
    step = Numbers.truncate(Table.PHASE_SPAN / rate() / settings.rise.get());
    level = peak() - asymptote;
    if (decay > 0) {
      int periods = Numbers.truncate(decay * instance.controlRate() + 0.5);
      finalShare = settings.decayLevel.get();
      ownPeriods = (int) settings.ownTime.get() == 0 ? -1 : periods;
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
