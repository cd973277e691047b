package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * vibr and vibrato: a k-rate oscillator whose depth and speed are each multiplied by 2 to the power
 * of a random line.
 */
final class Vibrato extends AnyRate {
  /** vibr's amounts for depth and speed, then the least and most turns a second for each. */
  private static final double[] PRESET = {1.59055, 0.629921, 1, 3, 1.19377, 2.281};

  /**
   * A line between random values from -1 to 1, at random rates. It carries on from note to note.
   */
  private final class Wander {
    private final Control amount;
    private final Control slowest;
    private final Control fastest;
    private double rate;
    private int phase;
    private double start;
    private double end;

    Wander(Control amount, Control slowest, Control fastest) {
      this.amount = amount;
      this.slowest = slowest;
      this.fastest = fastest;
    }

    double drawRate() {
      return random.unipolar() * (fastest.get() - slowest.get()) + slowest.get();
    }

    double factor() {
      return Math.pow(2, (start + phase * ((end - start) / Table.PHASE_SPAN)) * amount.get());
    }

    void advance() {
      phase += Numbers.truncate(rate * (Table.PHASE_SPAN / instance.controlRate()));
      if (phase >= Table.PHASE_SPAN) {
        phase &= Table.PHASE_MASK;
        rate = drawRate();
        start = end;
        end = random.bipolar();
      }
    }
  }

  private final Signal depth = call.signal("kDepth");
  private final Signal speed = call.signal("kFrequency");
  private final RandomSources random = call.writes(RandomSources.KEY);
  private final Tables tables = call.reads(Tables.KEY);
  private final Control number;
  private final Control startPhase;
  private final Wander ofDepth;
  private final Wander ofSpeed;
  private Table table = Table.NONE;
  private double position;

  Vibrato(Call call, boolean preset) {
    super(call, "kOut");
    Control[] wander =
        preset
            ? presetWander()
            : call.controls(
                "kDepthAmount, kFrequencyAmount, kDepthMinRate, kDepthMaxRate, kFrequencyMinRate,"
                    + " kFrequencyMaxRate");
    number = call.control("iTable");
    startPhase = preset ? new Control(0) : call.control("iPhase=0");
    ofDepth = new Wander(wander[0], wander[2], wander[3]);
    ofSpeed = new Wander(wander[1], wander[4], wander[5]);
  }

  private static Control[] presetWander() {
    Control[] wander = new Control[PRESET.length];
    Arrays.setAll(wander, i -> new Control(PRESET[i]));
    return wander;
  }

  @Override
  protected void start() {
    table = tables.findOrSilence(number.get());
    if (startPhase.get() >= 1) {
      throw new Fault("the phase must be below 1");
    }
    if (startPhase.get() >= 0) {
      position = (int) (startPhase.get() * table.length());
    }
    // Quirk: each line's first rate comes from the other's range.
    ofDepth.rate = ofSpeed.drawRate();
    ofSpeed.rate = ofDepth.drawRate();
  }

  @Override
  protected double at(int sample) {
    int length = table.ready().length();
    double value =
        table.linear((int) position, position - (int) position)
            * (depth.at(sample) * ofDepth.factor());
    // Quirk: the speed is read after writing what may be its variable.
    double step =
        (result.is(speed) ? value : speed.at(sample))
            * ofSpeed.factor()
            * (length * (1 / instance.controlRate()));
    position = Numbers.wrap(position + step, length);
    ofDepth.advance();
    ofSpeed.advance();
    return value;
  }
}
