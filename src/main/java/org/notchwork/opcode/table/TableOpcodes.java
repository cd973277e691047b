package org.notchwork.opcode.table;

import org.notchwork.opcode.Entries;

/** The table of the table family. */
public final class TableOpcodes {
  private TableOpcodes() {}

  public static void list(Entries table) {}
}
