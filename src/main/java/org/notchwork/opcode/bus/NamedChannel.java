package org.notchwork.opcode.bus;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Text;

/** The channel that a string argument names, looked up again only when the string changes. */
final class NamedChannel {
  private final Channels channels;
  private final Text name;
  private final Type type;
  private String knownName = "";
  private @Nullable Object storage;

  NamedChannel(Call call, Text name, Type type, boolean writes) {
    channels = writes ? call.writes(Channels.KEY) : call.reads(Channels.KEY);
    this.name = name;
    this.type = type;
  }

  Object storage() {
    if (storage == null || !knownName.equals(name.get())) {
      storage = channels.channel(name.get(), type);
      knownName = name.get();
    }
    return storage;
  }
}
