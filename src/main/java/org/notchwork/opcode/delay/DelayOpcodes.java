package org.notchwork.opcode.delay;

import org.notchwork.opcode.Entries;

/** The table of the delay family. */
public final class DelayOpcodes {
  private DelayOpcodes() {}

  public static void list(Entries table) {}
}
