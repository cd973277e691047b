package org.notchwork.opcode.envelope;

import org.notchwork.opcode.Entries;

/** The table of the envelope family. */
public final class EnvelopeOpcodes {
  private EnvelopeOpcodes() {}

  public static void list(Entries table) {}
}
