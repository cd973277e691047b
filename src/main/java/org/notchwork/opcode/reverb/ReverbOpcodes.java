package org.notchwork.opcode.reverb;

import org.notchwork.opcode.Entries;

/** The table of the reverb family. */
public final class ReverbOpcodes {
  private ReverbOpcodes() {}

  public static void list(Entries table) {}
}
