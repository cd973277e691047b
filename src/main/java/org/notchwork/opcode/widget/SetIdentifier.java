package org.notchwork.opcode.widget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Declaration;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;
import org.notchwork.unit.value.TextArray;

/**
 * cabbageSet: one identifier with its arguments, or a line of identifiers. It changes what
 * cabbageGet sees. Only "value" with a number, at k-rate, also reaches the channel.
 */
final class SetIdentifier extends Step {
  private final CabbagePanel panel = call.writes(CabbagePanel.KEY);
  private final @Nullable Control trigger;
  private final Text name;
  private final Text identifier;
  private final Object[] arguments;
  private final WidgetChannel channel;

  private SetIdentifier(Call call, Passes passes, String rest) {
    super(call, passes);
    trigger = passes == Passes.INIT ? null : call.control("kTrigger");
    name = call.text("SChannel");
    identifier = call.text("SIdentifier");
    arguments =
        IntStream.range(call.accept(rest), call.inputCount()).mapToObj(call::input).toArray();
    channel = new WidgetChannel(call.writes(Channels.KEY), false);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, (call, passes) -> new SetIdentifier(call, passes, "NArgument...")),
        form(Passes.BOTH, (call, passes) -> new SetIdentifier(call, passes, "NArgument...")),
        form(Passes.BOTH, (call, passes) -> new SetIdentifier(call, passes, "NArguments[]")));
  }

  @Override
  public void perform(int from, int to) {
    if (trigger != null && (int) trigger.get() == 0) {
      return;
    }
    if (trigger != null
        && arguments.length > 0
        && arguments[0] instanceof Control value
        && identifier.get().equals("value")) {
      Storage.copy(value, channel.named(name.get()));
    }
    if (panel.keepsChangesOf(name.get())) {
      panel.change(name.get(), this::changed);
    }
  }

  private Declaration changed(Declaration widget) {
    List<String> texts = new ArrayList<>();
    for (Object argument : arguments) {
      if (argument instanceof Text text) {
        texts.add(text.get());
      } else if (argument instanceof Control number) {
        texts.add(Double.toString(number.get()));
      } else if (argument instanceof NumberArray array) {
        Arrays.stream(array.elements(), 0, array.length()).forEach(x -> texts.add("" + x));
      } else if (argument instanceof TextArray array) {
        texts.addAll(Arrays.asList(array.elements()).subList(0, array.length()));
      }
    }
    return texts.isEmpty() ? widget.with(identifier.get()) : widget.with(identifier.get(), texts);
  }
}
