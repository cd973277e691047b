package org.notchwork.opcode.pitch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/**
 * Between MIDI note numbers and hertz. Unlike other conversions, the k-rate forms run at init too.
 */
final class MidiPitch extends Step implements DoubleUnaryOperator {
  private final boolean toHertz;
  private final double tuning;
  private boolean fresh;

  private MidiPitch(Call call, Passes passes, boolean toHertz) {
    super(call, passes);
    this.toHertz = toHertz;
    tuning = instance.setup().tuning();
  }

  static List<Form> forms(boolean toHertz) {
    BiFunction<Call, Passes, Step> factory = (call, passes) -> new MidiPitch(call, passes, toHertz);
    String signature = toHertz ? "#Hertz@ <- #Note@" : "#Note@ <- #Hertz@, iRounded=0";
    List<Form> forms = new ArrayList<>();
    for (String brackets : List.of("", "[]")) {
      String typed = signature.replace("@", brackets);
      forms.add(form(Passes.BOTH, typed.replace('#', 'k'), factory));
      forms.add(form(Passes.INIT, typed.replace('#', 'i'), factory));
    }
    return forms;
  }

  static double hertz(double note, double tuning) {
    return Math.pow(2, (note - 69) * (1.0 / 12)) * tuning;
  }

  @Override
  public double applyAsDouble(double x) {
    if (toHertz) {
      return hertz(x, tuning);
    }
    double note = 12 * Numbers.log2(x / tuning) + 69;
    return (int) call.control(1).get() == 0 ? note : Numbers.round(note);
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
    if (call.input(0) instanceof Control value) {
      call.controlOut(0).set(applyAsDouble(value.get()));
    } else if (!fresh) {
      ArrayStep.sizeLikeInput(call);
      ArrayStep.map(call, this);
    }
    fresh = false;
  }
}
