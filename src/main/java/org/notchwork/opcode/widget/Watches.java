package org.notchwork.opcode.widget;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.TextArray;

/** A watch on each channel that the first argument, an array of strings, names. */
final class Watches {
  private final Channels channels;
  private final TextArray names;
  private final boolean holdText;
  private final List<Watch> watches = new ArrayList<>();

  Watches(Call call, boolean holdText) {
    channels = call.reads(Channels.KEY);
    names = (TextArray) call.input("SChannels[]");
    this.holdText = holdText;
  }

  TextArray names() {
    return names;
  }

  /** Those before it must have been asked for. */
  Watch get(int index) {
    if (index == watches.size()) {
      Port port = channels.find(names.elements()[index]);
      watches.add(new Watch(channels, holdText || (port != null && port.holdsText())));
    }
    return watches.get(index);
  }

  boolean look(int index) {
    return get(index).look(names.elements()[index]);
  }
}
