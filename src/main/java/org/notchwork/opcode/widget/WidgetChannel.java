package org.notchwork.opcode.widget;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/**
 * The channel that a name stands for, looked up again only when the name changes. Cabbage's opcodes
 * pass over a channel of the wrong type, so such a one is a variable that nothing else sees.
 */
final class WidgetChannel {
  private final Channels channels;
  private final boolean holdsText;
  private @Nullable String knownName;
  private Object storage = this;

  WidgetChannel(Channels channels, boolean holdsText) {
    this.channels = channels;
    this.holdsText = holdsText;
  }

  /** A Text or a Control. */
  Object named(String name) {
    if (!name.equals(knownName)) {
      knownName = name;
      try {
        storage = channels.channel(name, holdsText ? Type.STRING : Type.CONTROL);
      } catch (Fault fault) {
        if (fault.kind() != Fault.Kind.ENDS_NOTE) {
          throw fault;
        }
        storage = holdsText ? new Text("") : new Control(0);
      }
    }
    return storage;
  }
}
