package org.notchwork.opcode.sound;

import org.notchwork.opcode.Entries;

/** The table of the sound family. */
public final class SoundOpcodes {
  private SoundOpcodes() {}

  public static void list(Entries table) {}
}
