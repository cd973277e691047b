package org.notchwork.opcode.phaser;

import org.notchwork.opcode.Entries;

/** The table of the phaser family. */
public final class PhaserOpcodes {
  private PhaserOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("phaser1")) table.add(FirstOrder.form());
    if (table.wants("phaser2")) table.add(SecondOrder.form());
  }
}
