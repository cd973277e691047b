package org.notchwork.opcode.bus;

import org.notchwork.engine.Form;
import org.notchwork.opcode.Entries;
import org.notchwork.orchestra.Passes;

/** The table of the bus family. */
public final class BusOpcodes {
  private BusOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("chnget")) table.add(ValueChannel.readers());
    if (table.wants("chnget")) table.add(AudioChannel.reader());
    if (table.wants("chnset")) table.add(ValueChannel.writers());
    if (table.wants("chnset")) table.add(AudioChannel.writer());
    if (table.wants("chnmix")) table.add(AudioChannel.mixer());
    if (table.wants("chnclear")) table.add(Clear.channels());
    if (table.wants("chn_k")) table.add(Declarations.control());
    if (table.wants("chn_a")) table.add(Declarations.audio());
    if (table.wants("chnexport")) table.add(Declarations.exports());
    if (table.wants("invalue")) table.add(HostValue.readers());
    if (table.wants("outvalue")) table.add(HostValue.writers());
    if (table.wants("clear")) table.add(Clear.variables());
    if (table.wants("vincr")) table.add(Form.of("aSum, aIn", Accumulate::new));
    if (table.wants("zakinit")) table.add(Zak.initialiser());
    if (table.wants("zar")) table.add(ZakAudio.reader());
    if (table.wants("zaw")) table.add(ZakAudio.writer("aIn, kIndex"));
    if (table.wants("zawm")) table.add(ZakAudio.writer("aIn, kIndex, iMix=1"));
    if (table.wants("zacl")) table.add(ZakClear.audio());
    if (table.wants("zkr")) table.add(ZakControl.access(Passes.PERFORMANCE, "kOut <- kIndex"));
    if (table.wants("zkw")) table.add(ZakControl.access(Passes.PERFORMANCE, "kIn, kIndex"));
    if (table.wants("zkcl")) table.add(ZakClear.control());
    if (table.wants("zir")) table.add(ZakControl.access(Passes.INIT, "iOut <- iIndex"));
    if (table.wants("ziw")) table.add(ZakControl.access(Passes.INIT, "iIn, iIndex"));
  }
}
