package org.notchwork.opcode.physical;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * wguide1 and wguide2: one or two {@link Waveguide}s side by side, each a period long and followed
 * by a low-pass, with their sum fed back to both.
 *
 * <pre>
 * y[n] = Σ lowPass_k(guide_k(x[n] + y[n−1]·Σ feedback_k))
 * </pre>
 *
 * <p>Quirk: a note that starts inside a block reads an a-rate frequency from the block's start.
 */
final class FeedbackGuides extends Opcode {
  private static final double LOWEST_HERTZ = 5;

  private static final class Branch {
    private final Waveguide guide = new Waveguide();
    private final Loss lowPass = new Loss();
    private final double sampleRate;
    private final Signal frequency;
    private final Control cutoff;
    private final Control feedback;
    private double knownCutoff = Double.NaN;

    Branch(double sampleRate, Signal frequency, Control cutoff, Control feedback) {
      this.sampleRate = sampleRate;
      this.frequency = frequency;
      this.cutoff = cutoff;
      this.feedback = feedback;
    }

    void reset() {
      guide.reset(sampleRate * (1 / LOWEST_HERTZ));
      guide.rewind();
      lowPass.clear();
    }

    /** Follows the k-rate arguments, and returns the feedback. */
    double update() {
      guide.requireInitialised();
      if (cutoff.get() != knownCutoff) {
        knownCutoff = cutoff.get();
        lowPass.set(OnePole.pole(knownCutoff, sampleRate), 1);
      }
      tune(0);
      return feedback.get();
    }

    double next(double input, int sample) {
      if (frequency.isAudio()) {
        tune(sample);
      }
      return lowPass.next(guide.pass(input));
    }

    private void tune(int sample) {
      double hertz = frequency.at(sample);
      guide.setDelay(sampleRate / (hertz < LOWEST_HERTZ ? LOWEST_HERTZ : hertz));
    }
  }

  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Branch first;
  private final @Nullable Branch second;
  private double last;

  FeedbackGuides(Call call, boolean pair) {
    super(call);
    Signal[] frequencies = call.signals(pair ? "xFrequency1, xFrequency2" : "xFrequency");
    Control[] cutoffs = call.controls(pair ? "kCutoff1, kCutoff2" : "kCutoff");
    Control[] feedbacks = call.controls(pair ? "kFeedback1, kFeedback2" : "kFeedback");
    first = new Branch(instance.sampleRate(), frequencies[0], cutoffs[0], feedbacks[0]);
    second =
        pair ? new Branch(instance.sampleRate(), frequencies[1], cutoffs[1], feedbacks[1]) : null;
  }

  @Override
  public void init() {
    last = 0;
    first.reset();
    if (second != null) {
      second.reset();
      if (first.frequency.isAudio() != second.frequency.isAudio()) {
        throw new Fault("either both frequencies must be a-rate, or neither");
      }
    }
  }

  @Override
  public void perform(int from, int to) {
    double feedback = first.update() + (second == null ? 0 : second.update());
    double y = last;
    for (int i = from; i < to; i++) {
      double fed = in[i] + y * feedback;
      y = first.next(fed, i - from);
      if (second != null) {
        y += second.next(fed, i - from);
      }
      out[i] = y;
    }
    last = y;
  }
}
