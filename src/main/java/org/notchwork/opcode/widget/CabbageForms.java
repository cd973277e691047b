package org.notchwork.opcode.widget;

import java.util.List;
import java.util.stream.Stream;
import org.notchwork.format.panel.CabbageWidgets;
import org.notchwork.format.panel.Declaration;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.TextArray;

/** The forms of Cabbage's opcodes that make and list widgets. */
final class CabbageForms {
  private CabbageForms() {}

  static Form creator() {
    return InitStep.form("SType, SIdentifiers", CabbageForms::create).with(Trait.MAKES_WIDGETS);
  }

  /** A value that the user has set is already in the channel, and stays. */
  private static void create(Call call) {
    Declaration line = Declaration.of(call.text(0).get().strip(), call.text(1).get());
    CabbagePanel panel = call.atInit(CabbagePanel.KEY);
    if (panel.add(line)) {
      WidgetChannel channel = new WidgetChannel(call.atInit(Channels.KEY), false);
      for (Widget widget : CabbageWidgets.of(line)) {
        if (widget.text() == null && !panel.wasTouched(widget.channel())) {
          ((Control) channel.named(widget.channel())).set(widget.value());
        }
      }
    }
  }

  static List<Form> listers() {
    return Stream.of("SChannels[] <-", "SChannels[] <- SIdentifiers")
        .map(signature -> InitStep.form(signature, CabbageForms::list).with(Trait.READS_WIDGETS))
        .toList();
  }

  private static void list(Call call) {
    Declaration wanted = Declaration.of("", call.inputCount() == 0 ? "" : call.text(0).get());
    String[] names =
        call.atInit(CabbagePanel.KEY).all().stream()
            .filter(widget -> widget.matches(wanted))
            .flatMap(widget -> widget.all("channel").stream())
            .toArray(String[]::new);
    TextArray out = (TextArray) call.output(0);
    out.reshape(names.length);
    System.arraycopy(names, 0, out.elements(), 0, names.length);
  }
}
