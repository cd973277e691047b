package org.notchwork.opcode.oscillator;

import org.notchwork.opcode.Entries;

/** The table of the oscillator family. */
public final class OscillatorOpcodes {
  private OscillatorOpcodes() {}

  public static void list(Entries table) {}
}
