package org.notchwork.opcode.phaser;

import org.notchwork.dsp.cascade.Cascade;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** What the two opcodes share: their start, their a-rate parameters and their reports. */
abstract class PhaserOpcode extends Opcode {
  /** Csound itself takes any order. */
  static final int MAX_ORDER = 100_000;

  private static final double GRACE_SECONDS = 0.25;

  final Signal out = call.signalOut("aOut");
  final Signal in = call.signal("aIn");
  private int storage = -1;
  private boolean reported;
  private int askedOrder;
  private int samplesToWarning;

  PhaserOpcode(Call call) {
    super(call);
  }

  abstract Cascade cascade();

  /** Whether a parameter may change within the present range. */
  abstract boolean isSwept();

  /** Sets the cascade to the parameters' values at a sample. */
  abstract void tune(int sample);

  /**
   * Csound 6.18.1 never clears the sample in the feedback loop, so a note starts with the last one
   * of the note that had its instance. And iskip keeps the stages only if they fit the old storage.
   */
  final void start(double order, boolean skip) {
    if (Math.rint(order) > MAX_ORDER) {
      throw Fault.limit("a phaser's order may be at most " + MAX_ORDER);
    }
    Cascade cascade = cascade();
    int stages = Math.max(0, Numbers.round(order));
    askedOrder = Numbers.round(order);
    samplesToWarning = stages == 0 ? samplesOfGrace() : 0;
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
  private int samplesOfGrace() {
    double length = instance.pField(3).get();
    double seconds = length > 0 ? Math.min(GRACE_SECONDS, length / 2) : GRACE_SECONDS;
    return (int) Math.max(2, seconds * instance.controlRate()) * instance.ksmps();
  }

  @Override
  public final void perform(int from, int to) {
    double[] source = in.samples();
    double[] target = out.samples();
    if (isSwept()) {
      for (int i = from; i < to; i++) {
        tune(i);
        cascade().process(source, target, i, i + 1);
      }
    } else {
      tune(from);
      cascade().process(source, target, from, to);
    }
    report(from, to);
  }

  /** Feedback keeps an inf or a NaN in the loop, even at a gain of 0, so the last sample tells. */
  final void report(int from, int to) {
    if (samplesToWarning > 0 || (to > from && !reported && !Double.isFinite(out.at(to - 1)))) {
      warn(from, to);
    }
  }

  private void warn(int from, int to) {
    if (samplesToWarning > 0 && samplesToWarning <= to - from) {
      call.warn(
          from + samplesToWarning - 1,
          "the order is "
              + askedOrder
              + " at init, so the output is silent;"
              + " a k-rate order needs an init, since it is read only then");
    }
    samplesToWarning = Math.max(0, samplesToWarning - (to - from));
    for (int i = from; i < to && !reported; i++) {
      reported = !Double.isFinite(out.at(i));
      if (reported) {
        call.warn(
            i,
            "the output has turned to inf or NaN; check the input, Q, and that feedback is from -1 to 1");
      }
    }
  }
}
