package org.notchwork.opcode.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.AudioArray;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/**
 * inleta, inletk and inletv: the sum over all notes at the outlets that were connected by its init.
 */
final class Inlet extends Opcode {
  private final Text name = call.text("SInlet");
  private final Patchbay patchbay = call.reads(Patchbay.KEY);
  private final Object out;
  private final Type type;
  private final List<List<Object>> sources = new ArrayList<>();

  Inlet(Call call, String output) {
    super(call);
    out = call.output(output);
    type = call.outputType(0);
  }

  @Override
  public void init() {
    sources.clear();
    for (String outlet : patchbay.outletsOf(instance.note().label() + ":" + name.get())) {
      sources.add(patchbay.variablesAt(outlet, type));
    }
  }

  @Override
  public void perform(int from, int to) {
    if (out instanceof Control control) {
      control.set(0);
    } else if (out instanceof AudioArray signals) {
      signals.clear();
    } else {
      Arrays.fill((double[]) out, 0);
    }
    for (int source = 0; source < sources.size(); source++) {
      List<Object> variables = sources.get(source);
      for (int i = 0; i < variables.size(); i++) {
        add(variables.get(i), from, to);
      }
    }
  }

  private void add(Object variable, int from, int to) {
    if (out instanceof Control control) {
      control.set(control.get() + ((Control) variable).get());
    } else if (out instanceof AudioArray signals) {
      AudioArray others = (AudioArray) variable;
      for (int i = 0; i < Math.min(signals.length(), others.length()); i++) {
        add(others.elements()[i], signals.elements()[i], from, to);
      }
    } else {
      add((double[]) variable, (double[]) out, from, to);
    }
  }

  private static void add(double[] signal, double[] sum, int from, int to) {
    for (int i = from; i < to; i++) {
      sum[i] += signal[i];
    }
  }
}
