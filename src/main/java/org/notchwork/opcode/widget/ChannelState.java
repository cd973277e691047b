package org.notchwork.opcode.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Snapshots;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Refusal;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;
import org.notchwork.unit.value.TextArray;

/**
 * cabbageChannelStateRecall sets channels from a JSON file, apart from those that it is to ignore.
 * cabbageChannelStateSave can write none, and gives 0 for that failure.
 */
final class ChannelState extends Step {
  private final Control ok = call.controlOut("#Ok");
  private final Text file = call.text("SFile");
  private final Environment environment = call.environment();
  private final Channels channels = call.writes(Channels.KEY);
  private final @Nullable Object last;
  private final boolean saves;

  private ChannelState(Call call, Passes passes, boolean saves, @Nullable String more) {
    super(call, passes);
    last = more == null ? null : call.input(more);
    this.saves = saves;
  }

  static List<Form> savers() {
    return atRates(
        "ik", Passes.PERFORMANCE, (call, when) -> new ChannelState(call, when, true, null));
  }

  static List<Form> recallers() {
    return List.of(
        recaller(Passes.INIT, null),
        recaller(Passes.PERFORMANCE, "kUnused=0"),
        recaller(Passes.PERFORMANCE, "SIgnored[]"));
  }

  private static Form recaller(Passes passes, @Nullable String more) {
    return form(passes, (call, when) -> new ChannelState(call, when, false, more));
  }

  @Override
  public void perform(int from, int to) {
    String name = file.get();
    if (saves) {
      instance.warn("an orchestra cannot write a file, so '" + name + "' is not saved");
    } else if (!name.isEmpty()) {
      recall(name);
    }
    ok.set(saves || name.isEmpty() ? 0 : 1);
  }

  private void recall(String name) {
    Map<String, String> values;
    try {
      values = Snapshots.channelsIn(environment.files().include(name, null).text());
    } catch (FileFinder.NotFound | Refusal e) {
      throw Fault.unreadable(e);
    }
    if (last instanceof TextArray ignored) {
      Arrays.stream(ignored.elements(), 0, ignored.length()).forEach(values::remove);
    }
    values.forEach(
        (channel, text) -> {
          Port port = channels.find(channel);
          boolean isText = !Numerals.isNumber(text) || (port != null && port.holdsText());
          Object value = isText ? new Text(text) : new Control(Numerals.leading(text));
          Storage.copy(value, new WidgetChannel(channels, isText).named(channel));
        });
  }
}
