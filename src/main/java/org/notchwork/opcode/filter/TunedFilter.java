package org.notchwork.opcode.filter;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * A filter of one audio input whose coefficients follow some of its other inputs, each at any rate.
 * It is designed again only when one of those changes.
 */
abstract class TunedFilter extends Opcode {
  /** An input of the design, and the value that the present design is for. */
  private static final class Tuning {
    final Signal signal;
    final @Nullable Tuning next;
    double designed = Double.NaN;

    Tuning(Signal signal, @Nullable Tuning next) {
      this.signal = signal;
      this.next = next;
    }
  }

  final Signal output;
  final Signal input;
  private @Nullable Tuning tunings;
  private boolean swept;

  TunedFilter(Call call) {
    this(call, "aOut");
  }

  /** For a filter with several outputs, given the first. */
  TunedFilter(Call call, String firstOutput) {
    super(call);
    output = call.signalOut(firstOutput);
    input = call.signal("aIn");
  }

  /** Sets the coefficients from the tunings' values at a sample. */
  abstract void design(int sample);

  /** Filters a range with the present design. The two arrays may be the same one. */
  abstract void filter(double[] in, double[] out, int from, int to);

  /** Takes the next input as one that the design depends on. */
  final Signal tuning(String parameter) {
    Signal signal = call.signal(parameter);
    tunings = new Tuning(signal, tunings);
    swept |= signal.isAudio();
    return signal;
  }

  /** Takes the next input as a mode. Quirk: past the last, the output is left as it is. */
  final Control mode(String parameter, int last) {
    int index = call.accept(parameter);
    if (!(call.inputs().value(index) instanceof Value.Constant mode
        && mode.value() >= 0
        && mode.value() <= last)) {
      call.mayKeepOutputs();
    }
    return call.control(index);
  }

  final double radiansPerHertz() {
    return 2 * Math.PI / instance.sampleRate();
  }

  /** Takes the present design to be the one for tunings that all have this value. */
  final void assumeDesign(double value) {
    for (Tuning tuning = tunings; tuning != null; tuning = tuning.next) {
      tuning.designed = value;
    }
  }

  final void forgetDesign() {
    assumeDesign(Double.NaN);
  }

  @Override
  public void perform(int from, int to) {
    if (isSteady(from)) {
      filter(input.samples(), output.samples(), from, to);
    } else {
      follow(from, to);
    }
  }

  private boolean isSteady(int from) {
    for (Tuning tuning = tunings; tuning != null; tuning = tuning.next) {
      if (tuning.signal.varies() || tuning.signal.at(from) != tuning.designed) {
        return false;
      }
    }
    return true;
  }

  /** Filters each stretch in which the tunings hold. */
  private void follow(int from, int to) {
    double[] in = input.samples();
    double[] out = output.samples();
    int stride = swept ? 1 : instance.ksmps();
    if (from >= to) {
      return;
    }
    tune(from);
    int start = from;
    for (int end = from + stride; end < to; end += stride) {
      if (takeTunings(end)) {
        filter(in, out, start, end);
        design(end);
        start = end;
      }
    }
    filter(in, out, start, to);
  }

  final void tune(int sample) {
    if (takeTunings(sample)) {
      design(sample);
    }
  }

  /** Notes the tunings' values at a sample, and returns whether they call for a new design. */
  private boolean takeTunings(int sample) {
    boolean changed = false;
    for (Tuning tuning = tunings; tuning != null; tuning = tuning.next) {
      double value = tuning.signal.at(sample);
      if (value != tuning.designed) {
        tuning.designed = value;
        changed = true;
      }
    }
    return changed;
  }
}
