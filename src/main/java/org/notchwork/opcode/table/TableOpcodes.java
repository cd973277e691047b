package org.notchwork.opcode.table;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.unit.Entries;

/** The table of the table family. */
public final class TableOpcodes {
  private TableOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("ftgen", "Makes a table with a GEN routine")) {
      table.add(MakeTable.kept());
    }
    if (table.wants("ftgenonce", "Makes a table, unless the same one has been made")) {
      table.add(MakeTable.once());
    }
    if (table.wants("ftgentmp", "Makes a table that goes with this note")) {
      table.add(MakeTable.temporary());
    }
    if (table.wants("ftfree", "Deletes a table, now or when this note ends")) {
      table.add(MakeTable.free());
    }
    if (table.wants("ftexists", "Tells whether there is a table of a number")) {
      table.add(ChangingFact.existence());
    }
    if (table.wants("ftlen", "Gives a table's length")) {
      table.add(TableFacts.length());
    }
    if (table.wants("tableng", "Gives the length of a table whose number can change")) {
      table.add(TableFacts.length(), ChangingFact.length());
    }
    if (table.wants("ftsr", "Gives the sample rate of a table's sound")) {
      table.add(TableFacts.sampleRate());
    }
    if (table.wants("ftchnls", "Gives the channels of a table's sound")) {
      table.add(TableFacts.channels());
    }
    if (table.wants("nsamp", "Gives the frames of a table's sound")) {
      table.add(TableFacts.frames());
    }
    if (table.wants("table ptable", "Reads a table")) {
      table.add(ReadTable.forms(Interpolation.NONE));
    }
    if (table.wants("tablei ptablei", "Reads a table, with linear interpolation")) {
      table.add(ReadTable.forms(Interpolation.LINEAR));
    }
    if (table.wants("table3 ptable3", "Reads a table, with cubic interpolation")) {
      table.add(ReadTable.forms(Interpolation.CUBIC));
    }
    if (table.wants("tablekt", "Reads a table whose number can change")) {
      table.add(ReadTable.switching(Interpolation.NONE));
    }
    if (table.wants(
        "tableikt", "Reads a table whose number can change, with linear interpolation")) {
      table.add(ReadTable.switching(Interpolation.LINEAR));
    }
    if (table.wants(
        "table3kt", "Reads a table whose number can change, with cubic interpolation")) {
      table.add(ReadTable.switching(Interpolation.CUBIC));
    }
    if (table.wants(
        "tablexkt", "Reads a table whose number can change, with a choice of interpolation")) {
      table.add(ResampleTable.form());
    }
    if (table.wants("tablew", "Writes a table")) {
      table.add(WriteTable.forms());
    }
    if (table.wants("tableiw", "Writes a table at init")) {
      table.add(WriteTable.atInit());
    }
    if (table.wants("tablewkt", "Writes a table whose number can change")) {
      table.add(WriteTable.switching());
    }
    if (table.wants("tab", "Reads the nearest point of a table")) {
      table.add(NearestPoint.reading());
    }
    if (table.wants("tab_i", "Reads the nearest point of a table at init")) {
      table.add(NearestPoint.readingAtInit());
    }
    if (table.wants("tabw", "Writes the nearest point of a table")) {
      table.add(NearestPoint.writing());
    }
    if (table.wants("tabw_i", "Writes the nearest point of a table at init")) {
      table.add(NearestPoint.writingAtInit());
    }
    if (table.wants("tablera", "Reads a block of samples from a table")) {
      table.add(ReadBlock.form());
    }
    if (table.wants("tablewa", "Writes block after block into a table")) {
      table.add(WriteBlock.form());
    }
    if (table.wants("tablecopy", "Copies one table into another")) {
      table.add(EditTable.copy(Passes.PERFORMANCE));
    }
    if (table.wants("tableicopy", "Copies one table into another at init")) {
      table.add(EditTable.copy(Passes.INIT));
    }
    if (table.wants("tablemix", "Mixes two tables into a third")) {
      table.add(EditTable.mix(Passes.PERFORMANCE));
    }
    if (table.wants("tableimix", "Mixes two tables into a third at init")) {
      table.add(EditTable.mix(Passes.INIT));
    }
    if (table.wants("tablegpw", "Copies a table's first point to its guard point")) {
      table.add(EditTable.guard(Passes.PERFORMANCE));
    }
    if (table.wants("tableigpw", "Copies a table's first point to its guard point at init")) {
      table.add(EditTable.guard(Passes.INIT));
    }
    if (table.wants("ftset", "Sets a range of a table's points to one value")) {
      table.add(EditTable.fill(Passes.INIT), EditTable.fill(Passes.PERFORMANCE));
    }
    if (table.wants("ftmorf", "Fills a table with a blend of others from a list")) {
      table.add(MorphTable.form());
    }
    if (table.wants("vaget", "Reads one sample of a block")) {
      table.add(BlockSample.reading());
    }
    if (table.wants("vaset", "Writes one sample of a block")) {
      table.add(BlockSample.writing());
    }
  }
}
