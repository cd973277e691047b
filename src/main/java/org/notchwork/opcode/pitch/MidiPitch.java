package org.notchwork.opcode.pitch;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.PowersOfTwo;
import org.notchwork.unit.value.Signal;

/**
 * Between MIDI note numbers and hertz. Unlike other conversions, the k-rate forms run at init too.
 */
final class MidiPitch extends Step implements DoubleUnaryOperator {
  private final boolean toHertz;
  private final double tuning;
  private final Control rounded;

  /** Null for arrays. */
  private final @Nullable Signal out;

  private final @Nullable Signal in;
  private boolean fresh;

  private MidiPitch(Call call, Passes passes, boolean toHertz, boolean arrays) {
    super(call, passes);
    this.toHertz = toHertz;
    tuning = instance.setup().tuning();
    String result = toHertz ? "#Hertz" : "#Note";
    String given = toHertz ? "#Note" : "#Hertz";
    out = arrays ? null : call.signalOut(result);
    in = arrays ? null : call.signal(given);
    if (arrays) {
      call.output(result + "[]");
      call.accept(given + "[]");
    }
    rounded = toHertz ? new Control(0) : call.control("iRounded=0");
  }

  static List<Form> forms(boolean toHertz) {
    List<Form> forms =
        atRates("ki", Passes.BOTH, (call, passes) -> new MidiPitch(call, passes, toHertz, false));
    forms.addAll(
        atRates("ki", Passes.BOTH, (call, passes) -> new MidiPitch(call, passes, toHertz, true)));
    return forms;
  }

  static double hertz(double note, double tuning) {
    return PowersOfTwo.of((note - 69) * (1.0 / 12)) * tuning;
  }

  @Override
  public double applyAsDouble(double x) {
    if (toHertz) {
      return hertz(x, tuning);
    }
    double note = 12 * Numbers.log2(x / tuning) + 69;
    return (int) rounded.get() == 0 ? note : Numbers.round(note);
  }

  @Override
  public void init() {
    fresh = false;
    super.init();
    fresh = true;
  }

  /** Quirk: an array keeps in the first period what it was given at init. */
  @Override
  public void perform(int from, int to) {
    if (out != null && in != null) {
      for (int i = from, end = out.varies() ? to : from + 1; i < end; i++) {
        out.set(i, applyAsDouble(in.at(i)));
      }
    } else if (!fresh) {
      ArrayStep.sizeLikeInput(call);
      ArrayStep.map(call, this);
    }
    fresh = false;
  }
}
