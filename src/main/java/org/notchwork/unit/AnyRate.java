package org.notchwork.unit;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.value.Signal;

/**
 * An opcode that is the same at every rate, and is given by the value of its one output at a step.
 */
public abstract class AnyRate extends Opcode {
  protected final Signal result;
  private int firstSample;

  protected AnyRate(Call call) {
    this(call, "#Out");
  }

  protected AnyRate(Call call, String output) {
    super(call);
    result = call.signalOut(output);
    for (int i = 0; i < call.inputCount(); i++) {
      if (!result.isAudio() && call.inputType(i) == Type.AUDIO) {
        call.needsBlocks(); // it reads the first sample of each
      }
    }
  }

  protected abstract double at(int step);

  protected final boolean isAudio() {
    return result.isAudio();
  }

  /** The steps per second: sr or the local kr. */
  protected final double rate() {
    return isAudio() ? instance.sampleRate() : instance.controlRate();
  }

  /**
   * Where some of Csound's opcodes read their a-rate inputs: from the start of the block, even when
   * a sample-accurate note starts inside it.
   */
  protected final int fromBlockStart(int step) {
    return step - firstSample;
  }

  /** Resets any state. */
  protected void start() {}

  @Override
  public final void init() {
    start();
    if (call.outputType(0) == Type.INIT) {
      result.set(0, at(0));
    }
  }

  @Override
  public final void perform(int from, int to) {
    if (result.varies()) {
      firstSample = isAudio() ? lateBy(from) : 0;
      fill(result.samples(), from, to);
    } else {
      result.set(0, at(0));
    }
  }

  /** Writes a range of steps. A subclass may take a short cut, which must give the same bits. */
  protected void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = at(i);
    }
  }
}
