package org.notchwork.opcode.event;

import org.notchwork.opcode.Entries;

/** The table of the event family. */
public final class EventOpcodes {
  private EventOpcodes() {}

  public static void list(Entries table) {}
}
