package org.notchwork.opcode.table;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the table family. */
public final class TableOpcodes {
  private TableOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "ftgen" -> row("Makes a table with a GEN routine", MakeTable.kept());
      case "ftgenonce" -> row("Makes a table, unless the same one has been made", MakeTable.once());
      case "ftgentmp" -> row("Makes a table that goes with this note", MakeTable.temporary());
      case "ftfree" -> row("Deletes a table, now or when this note ends", MakeTable.free());
      case "ftexists" ->
          row("Tells whether there is a table of a number", ChangingFact.existence());
      case "ftlen" -> row("Gives a table's length", TableFacts.length());
      case "tableng" ->
          row(
              "Gives the length of a table whose number can change",
              TableFacts.length(),
              ChangingFact.length());
      case "ftsr" -> row("Gives the sample rate of a table's sound", TableFacts.sampleRate());
      case "ftchnls" -> row("Gives the channels of a table's sound", TableFacts.channels());
      case "nsamp" -> row("Gives the frames of a table's sound", TableFacts.frames());
      case "table", "ptable" -> row("Reads a table", ReadTable.forms(Interpolation.NONE));
      case "tablei", "ptablei" ->
          row("Reads a table, with linear interpolation", ReadTable.forms(Interpolation.LINEAR));
      case "table3", "ptable3" ->
          row("Reads a table, with cubic interpolation", ReadTable.forms(Interpolation.CUBIC));
      case "tablekt" ->
          row("Reads a table whose number can change", ReadTable.switching(Interpolation.NONE))
              .with(Trait.MAY_FAIL);
      case "tableikt" ->
          row(
                  "Reads a table whose number can change, with linear interpolation",
                  ReadTable.switching(Interpolation.LINEAR))
              .with(Trait.MAY_FAIL);
      case "table3kt" ->
          row(
                  "Reads a table whose number can change, with cubic interpolation",
                  ReadTable.switching(Interpolation.CUBIC))
              .with(Trait.MAY_FAIL);
      case "tablexkt" ->
          row(
                  "Reads a table whose number can change, with a choice of interpolation",
                  ResampleTable::new)
              .with(Trait.MAY_FAIL);
      case "tablew" -> row("Writes a table", WriteTable.atInit()).and(WriteTable.performed());
      case "tableiw" -> row("Writes a table at init", WriteTable.atInit());
      case "tablewkt" -> row("Writes a table whose number can change", WriteTable.switching());
      case "tab" ->
          row("Reads the nearest point of a table", NearestPoint.reading("ak"))
              .with(Trait.MAY_FAIL);
      case "tab_i" -> row("Reads the nearest point of a table at init", NearestPoint.reading("i"));
      case "tabw" -> row("Writes the nearest point of a table", NearestPoint.writing("ka"));
      case "tabw_i" ->
          row(
              "Writes the nearest point of a table at init",
              Form.with(Trait.CHANGES_TABLES, NearestPoint.writing("i")));
      case "tablera" -> row("Reads a block of samples from a table", ReadBlock::new);
      case "tablewa" -> row("Writes block after block into a table", WriteBlock::new);
      case "tablecopy" -> row("Copies one table into another", EditTable.copy(Passes.PERFORMANCE));
      case "tableicopy" ->
          row("Copies one table into another at init", EditTable.copy(Passes.INIT));
      case "vcopy_i" ->
          row(
              "Copies some points of one table into another at init",
              Form.initOnly(CopyPoints::new).with(Trait.CHANGES_TABLES));
      case "tablemix" -> row("Mixes two tables into a third", EditTable.mix(Passes.PERFORMANCE));
      case "tableimix" -> row("Mixes two tables into a third at init", EditTable.mix(Passes.INIT));
      case "tablegpw" ->
          row(
              "Copies a table's first point to its guard point",
              EditTable.guard(Passes.PERFORMANCE));
      case "tableigpw" ->
          row(
              "Copies a table's first point to its guard point at init",
              EditTable.guard(Passes.INIT));
      case "ftset" ->
          row(
              "Sets a range of a table's points to one value",
              EditTable.fill(Passes.INIT),
              EditTable.fill(Passes.PERFORMANCE));
      case "ftmorf" -> row("Fills a table with a blend of others from a list", MorphTable::new);
      case "vaget" ->
          row("Reads one sample of a block", BlockSample.reading()).with(Trait.MAY_FAIL);
      case "vaset" ->
          row("Writes one sample of a block", BlockSample.writing()).with(Trait.MAY_FAIL);
      default -> null;
    };
  }
}
