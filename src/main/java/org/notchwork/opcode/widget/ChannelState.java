package org.notchwork.opcode.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
  private final Environment environment;
  private final Channels channels;
  private final boolean saves;

  private ChannelState(Call call, Passes passes, boolean saves) {
    super(call, passes);
    this.saves = saves;
    environment = call.environment();
    channels = call.writes(Channels.KEY);
  }

  static List<Form> savers() {
    return List.of(
        of(Passes.INIT, "iOk <- SFile", true), of(Passes.PERFORMANCE, "kOk <- SFile", true));
  }

  static List<Form> recallers() {
    return List.of(
        of(Passes.INIT, "iOk <- SFile", false),
        of(Passes.PERFORMANCE, "kOk <- SFile, kUnused=0", false),
        of(Passes.PERFORMANCE, "kOk <- SFile, SIgnored[]", false));
  }

  private static Form of(Passes passes, String signature, boolean saves) {
    return form(passes, signature, (call, when) -> new ChannelState(call, when, saves));
  }

  @Override
  public void perform(int from, int to) {
    String name = call.text(0).get();
    if (saves) {
      instance.warn("an orchestra cannot write a file, so '" + name + "' is not saved");
    } else if (!name.isEmpty()) {
      recall(name);
    }
    call.controlOut(0).set(saves || name.isEmpty() ? 0 : 1);
  }

  private void recall(String name) {
    Map<String, String> values;
    try {
      values = Snapshots.channelsIn(environment.files().include(name, null).text());
    } catch (FileFinder.NotFound | Refusal e) {
      throw Fault.unreadable(e);
    }
    if (call.input(call.inputCount() - 1) instanceof TextArray ignored) {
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
