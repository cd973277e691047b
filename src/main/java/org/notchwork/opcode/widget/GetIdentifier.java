package org.notchwork.opcode.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Declaration;
import org.notchwork.format.panel.Numerals;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Text;
import org.notchwork.unit.value.TextArray;

/** cabbageGet of a widget's identifier. One that the panel leaves out is 0 or empty. */
final class GetIdentifier extends Step {
  /** A colour is four numbers, however it was written. */
  private static final int LEAST_NUMBERS = 4;

  private final Text name = call.text("SChannel");
  private final Text identifier = call.text("SIdentifier");
  private final CabbagePanel panel = call.reads(CabbagePanel.KEY);
  private final Object out;
  private final @Nullable Control trigger;
  private final WidgetChannel channel;
  private @Nullable Declaration knownWidget;
  private String knownIdentifier = "";
  private List<String> texts = List.of();
  private double[] numbers = new double[LEAST_NUMBERS];
  private double last;

  private GetIdentifier(Call call, Passes passes, String outputs) {
    super(call, passes);
    out = call.output(outputs);
    trigger = call.outputCount() > 1 ? call.controlOut(1) : null;
    channel = new WidgetChannel(call.reads(Channels.KEY), false);
  }

  static List<Form> forms() {
    return Stream.of("kOut[]", "iOut[]", "SOut[]", "kOut", "kOut, kChanged", "iOut", "SOut")
        .map(
            outputs ->
                form(
                        outputs.startsWith("i") ? Passes.INIT : Passes.BOTH,
                        (call, passes) -> new GetIdentifier(call, passes, outputs))
                    .with(Trait.READS_WIDGETS)
                    .with(Trait.READS_CHANNEL))
        .toList();
  }

  @Override
  public void perform(int from, int to) {
    lookUp();
    if (out instanceof Control control) {
      boolean isValue = identifier.get().equals("value");
      control.set(isValue ? ((Control) channel.named(name.get())).get() : numbers[0]);
      if (trigger != null) {
        trigger.set(control.get() != last ? 1 : 0);
        last = control.get();
      }
    } else if (out instanceof Text text) {
      text.set(texts.isEmpty() ? "" : texts.get(0));
    } else if (out instanceof NumberArray array) {
      resize(array, numbers.length);
      System.arraycopy(numbers, 0, array.elements(), 0, numbers.length);
    } else if (out instanceof TextArray array) {
      resize(array, texts.size());
      texts.toArray(array.elements());
      Arrays.fill(array.elements(), texts.size(), array.elements().length, "");
    }
  }

  private void lookUp() {
    Declaration widget = panel.find(name.get());
    if (!Objects.equals(widget, knownWidget) || !identifier.get().equals(knownIdentifier)) {
      knownWidget = widget;
      knownIdentifier = identifier.get();
      texts = widget == null ? List.of() : widget.all(knownIdentifier);
      numbers = new double[Math.max(LEAST_NUMBERS, texts.size())];
      for (int i = 0; i < texts.size(); i++) {
        numbers[i] = (float) Numerals.leading(texts.get(i));
      }
    }
  }

  private static void resize(ArrayValue array, int length) {
    if (array.dimensions() != 1 || array.length() != length) {
      array.reshape(length);
    }
  }
}
