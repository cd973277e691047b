package org.notchwork.opcode.random;

import org.notchwork.opcode.Entries;

/** The table of the random family. */
public final class RandomOpcodes {
  private RandomOpcodes() {}

  public static void list(Entries table) {}
}
