package org.notchwork.opcode.reverb;

import org.notchwork.opcode.Entries;

/** The table of the reverb family. */
public final class ReverbOpcodes {
  private ReverbOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("reverb")) table.add(Schroeder.form());
    if (table.wants("nreverb", "reverb2")) table.add(DampedReverb.form());
    if (table.wants("freeverb")) table.add(Freeverb.form());
    if (table.wants("reverbsc")) table.add(WaveguideReverb.form());
  }
}
