package org.notchwork.opcode.phaser;

import org.notchwork.dsp.cascade.Cascade;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;

/** What the two opcodes share: their start, their a-rate parameters and their reports. */
abstract class PhaserOpcode extends Opcode implements SelfContained {
  /** Csound itself takes any order. */
  static final int MAX_ORDER = 100_000;

  private static final double GRACE_SECONDS = 0.25;

  private final double[] out;
  private final double[] in;
  private final Cascade cascade;
  final boolean modulated;
  private int storage = -1;
  private boolean reported;
  private int askedOrder;
  private int periodsToWarning;

  PhaserOpcode(Call call, Cascade cascade) {
    super(call);
    this.cascade = cascade;
    out = call.audioOut(0);
    in = call.audio(0);
    boolean anyAudio = false;
    for (int i = 1; i < call.inputCount(); i++) {
      anyAudio |= call.inputType(i) == Type.AUDIO;
    }
    modulated = anyAudio;
  }

  /** Sets the cascade to the parameters' values at a sample of the block. */
  abstract void tune(int sample);

  /**
   * Csound 6.18.1 never clears the sample in the feedback loop, so a note starts with the last one
   * of the note that had its instance. And iskip keeps the stages only if they fit the old storage.
   */
  final void start(double order, boolean skip) {
    if (Math.rint(order) > MAX_ORDER) {
      throw Fault.limit("a phaser's order may be at most " + MAX_ORDER);
    }
    int stages = Math.max(0, Numbers.round(order));
    askedOrder = Numbers.round(order);
    periodsToWarning = stages == 0 ? periodsOfGrace() : 0;
    boolean clean = instance.setup().cleanPhasers();
    if (skip && !clean) {
      cascade.resumeOrder(stages);
    } else {
      cascade.setOrder(stages);
    }
    if (clean && !skip) {
      cascade.clear();
    } else if (!skip || (!clean && stages > storage)) {
      cascade.clearStages();
      storage = stages;
    }
    reported = false;
  }

  /** Many patches start at order 0 and reinit at once, so only a lasting silence is reported. */
  private int periodsOfGrace() {
    double length = instance.pField(3).get();
    double seconds = length > 0 ? Math.min(GRACE_SECONDS, length / 2) : GRACE_SECONDS;
    return (int) Math.max(2, seconds * instance.controlRate());
  }

  @Override
  public final void perform(int from, int to) {
    process(in, out, from, to);
  }

  @Override
  public final void performStrip(Strip strip) {
    if (modulated) {
      strip.performEachPeriod();
      return;
    }
    double[] source = strip.input(0);
    double[] target = strip.output(0);
    for (int period = 0; period < strip.periods(); period++) {
      int start = strip.enter(period);
      process(source, target, start, start + strip.ksmps());
    }
  }

  private void process(double[] source, double[] target, int from, int to) {
    if (periodsToWarning > 0 && --periodsToWarning == 0) {
      instance.warn(
          "the order is "
              + askedOrder
              + " at init, so the output is silent;"
              + " a k-rate order needs an init, since it is read only then");
    }
    if (modulated) {
      for (int i = from; i < to; i++) {
        tune(i);
        cascade.process(source, target, i, i + 1);
      }
    } else {
      tune(0);
      cascade.process(source, target, from, to);
    }
    if (to > from) {
      checkLast(target[to - 1]);
    }
  }

  /** Feedback keeps an inf or a NaN in the loop, even at a gain of 0, so the last sample tells. */
  final void checkLast(double sample) {
    if (!Double.isFinite(sample) && !reported) {
      reported = true;
      instance.warn(
          "the output has turned to inf or NaN; check the input, Q, and that feedback is from -1 to 1");
    }
  }
}
