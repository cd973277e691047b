package org.notchwork.opcode.synthesis;

import org.notchwork.opcode.Entries;

/** The table of the synthesis family. */
public final class SynthesisOpcodes {
  private SynthesisOpcodes() {}

  public static void list(Entries table) {}
}
