package org.notchwork.opcode.table;

import org.notchwork.opcode.Entries;
import org.notchwork.opcode.gen.Interpolation;

/** The table of the table family. */
public final class TableOpcodes {
  private TableOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("ftgen")) table.add(MakeTable.kept());
    if (table.wants("ftgenonce")) table.add(MakeTable.once());
    if (table.wants("ftgentmp")) table.add(MakeTable.temporary());
    if (table.wants("ftlen")) table.add(TableFacts.length());
    if (table.wants("ftsr")) table.add(TableFacts.sampleRate());
    if (table.wants("ftchnls")) table.add(TableFacts.channels());
    if (table.wants("nsamp")) table.add(TableFacts.frames());
    if (table.wants("table", "ptable")) table.add(ReadTable.forms(Interpolation.NONE));
    if (table.wants("tablei", "ptablei")) table.add(ReadTable.forms(Interpolation.LINEAR));
    if (table.wants("table3", "ptable3")) table.add(ReadTable.forms(Interpolation.CUBIC));
    if (table.wants("tablew")) table.add(WriteTable.forms());
  }
}
