package org.notchwork.opcode.widget;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.ArrayValue;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.TextArray;

/** cabbageGetValue of an array of channels. */
final class GetValues extends Step {
  private final Watches watches;
  private final ArrayValue out;
  private final @Nullable NumberArray triggers;

  private GetValues(Call call, Passes passes, String outputs) {
    super(call, passes);
    out = (ArrayValue) call.output(outputs);
    watches = new Watches(call, out instanceof TextArray);
    triggers = call.outputCount() > 1 ? (NumberArray) call.output(1) : null;
  }

  static List<Form> forms() {
    return Stream.of("kOut[]", "kOut[], kChanged[]", "SOut[]", "SOut[], kChanged[]")
        .map(outputs -> form(Passes.BOTH, (call, passes) -> new GetValues(call, passes, outputs)))
        .map(form -> form.with(Trait.READS_CHANNEL))
        .toList();
  }

  @Override
  public void perform(int from, int to) {
    out.reshapeLike(watches.names());
    if (triggers != null) {
      triggers.reshapeLike(out);
    }
    for (int i = 0; i < out.length(); i++) {
      boolean changed = watches.look(i);
      out.write(i, watches.get(i).value());
      if (triggers != null) {
        triggers.elements()[i] = changed ? 1 : 0;
      }
    }
  }
}
