package org.notchwork.opcode.filter;

import org.notchwork.opcode.Entries;

/** The table of the filter family. */
public final class FilterOpcodes {
  private FilterOpcodes() {}

  public static void list(Entries table) {}
}
