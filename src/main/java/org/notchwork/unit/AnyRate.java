package org.notchwork.unit;

import java.util.List;
import java.util.function.Function;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.value.Control;

/** An opcode that is the same at every rate: its one output is i-rate, k-rate or a-rate. */
public abstract class AnyRate extends Opcode {
  private final double[] samples;
  private final boolean audio;
  private final Control control;
  private final boolean atInit;
  private int firstSample;

  protected AnyRate(Call call) {
    super(call);
    audio = call.outputType(0) == Type.AUDIO;
    samples = audio ? call.audioOut(0) : new double[0];
    control = audio ? new Control(0) : call.controlOut(0);
    atInit = call.outputType(0) == Type.INIT;
  }

  /** The output at a sample of the block. */
  protected abstract double at(int sample);

  /** The k-rate form, then the a-rate form, of an opcode with the same inputs at both. */
  public static List<Form> both(String inputs, Function<Call, Opcode> factory) {
    return List.of(Form.of("kOut <- " + inputs, factory), Form.of("aOut <- " + inputs, factory));
  }

  protected final boolean isAudio() {
    return audio;
  }

  /** The outputs per second: sr or the local kr. */
  protected final double rate() {
    return audio ? instance.sampleRate() : instance.controlRate();
  }

  /**
   * Where some of Csound's opcodes read their a-rate inputs: from the start of the block, even when
   * a sample-accurate note starts inside it.
   */
  protected final int fromBlockStart(int sample) {
    return sample - firstSample;
  }

  /** The length of the output's lane. */
  protected final int stepsIn(Strip strip) {
    return audio ? strip.frames() : strip.periods();
  }

  /** Resets any state. */
  protected void start() {}

  @Override
  public final void init() {
    start();
    if (atInit) {
      control.set(at(0));
    }
  }

  @Override
  public final void performControl(int from, int to) {
    control.set(at(0));
  }

  @Override
  public final void perform(int from, int to) {
    firstSample = from;
    fill(samples, from, to);
  }

  /** For the subclasses that are {@link SelfContained}. */
  public void performStrip(Strip strip) {
    if (!audio || strip.hasAudioInputs()) {
      strip.performEachPeriod();
      return;
    }
    double[] lane = strip.output(0);
    for (int period = 0; period < strip.periods(); period++) {
      int start = strip.enter(period);
      fill(lane, start, start + strip.ksmps());
    }
  }

  /**
   * Writes a-rate output. This loop serves many classes, so the JIT seldom inlines {@link #at}
   * here. A much-used opcode has a loop of its own, which may also take a short cut through a block
   * with no turning point.
   */
  protected void fill(double[] out, int from, int to) {
    for (int i = from; i < to; i++) {
      out[i] = at(i);
    }
  }
}
