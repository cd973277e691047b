package org.notchwork.opcode.level;

import org.notchwork.opcode.Entries;

/** The table of the level family. */
public final class LevelOpcodes {
  private LevelOpcodes() {}

  public static void list(Entries table) {}
}
