package org.notchwork.opcode.synthesis;

import org.notchwork.opcode.Entries;

/** The table of the synthesis family. */
public final class SynthesisOpcodes {
  private SynthesisOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("pluck")) table.add(Pluck.form());
    if (table.wants("fof")) table.add(Formant.form());
    if (table.wants("grain")) table.add(Grains.form());
    if (table.wants("loscil")) table.add(Sampler.forms());
    if (table.wants("barmodel")) table.add(Bar.form());
  }
}
