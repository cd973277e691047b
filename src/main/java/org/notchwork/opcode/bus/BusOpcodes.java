package org.notchwork.opcode.bus;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;

/** The table of the bus family. */
public final class BusOpcodes {
  private BusOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("chnget", "Reads a named channel")) {
      table.add(ValueChannel.readers());
      table.add(AudioChannel.reader());
    }
    if (table.wants("chnset", "Writes a named channel")) {
      table.add(ValueChannel.writers());
      table.add(AudioChannel.writer());
    }
    if (table.wants("chngetks", "Reads a string channel in every period, but not at init")) {
      table.add(ValueChannel.performed("SOut <- SName").with(Trait.READS_CHANNEL));
    }
    if (table.wants("chnsetks", "Writes a string channel in every period, but not at init")) {
      table.add(ValueChannel.performed("SIn, SName"));
    }
    if (table.wants("chngeti", "Reads named channels into an array of numbers at init")) {
      table.add(ChannelArray.reader('i', Type.INIT));
    }
    if (table.wants("chnseti", "Writes named channels from an array of numbers at init")) {
      table.add(ChannelArray.writer('i', Type.INIT));
    }
    if (table.wants("chngetk", "Reads named channels into an array of numbers")) {
      table.add(ChannelArray.reader('k', Type.CONTROL));
    }
    if (table.wants("chnsetk", "Writes named channels from an array of numbers")) {
      table.add(ChannelArray.writer('k', Type.CONTROL));
    }
    if (table.wants("chngeta", "Reads named channels into an array of signals")) {
      table.add(ChannelArray.reader('a', Type.AUDIO));
    }
    if (table.wants("chnseta", "Writes named channels from an array of signals")) {
      table.add(ChannelArray.writer('a', Type.AUDIO));
    }
    if (table.wants("chngets", "Reads named channels into an array of strings")) {
      table.add(ChannelArray.reader('S', Type.STRING));
    }
    if (table.wants("chnsets", "Writes named channels from an array of strings")) {
      table.add(ChannelArray.writer('S', Type.STRING));
    }
    if (table.wants("chnmix", "Adds a signal to a named audio channel")) {
      table.add(AudioChannel.mixer());
    }
    if (table.wants("chnclear", "Silences named audio channels")) {
      table.add(Clear.channels());
    }
    if (table.wants("chn_k", "Declares a control channel")) {
      table.add(Declarations.control());
    }
    if (table.wants("chn_a", "Declares an audio channel")) {
      table.add(Declarations.of(Type.AUDIO));
    }
    if (table.wants("chn_S", "Declares a string channel")) {
      table.add(Declarations.of(Type.STRING));
    }
    if (table.wants("chnexport", "Makes a global variable a named channel")) {
      table.add(Declarations.exports());
    }
    if (table.wants("invalue", "Reads a value that the host has set")) {
      table.add(HostValue.readers());
    }
    if (table.wants("outvalue", "Sends a value to the host")) {
      table.add(HostValue.writers());
    }
    if (table.wants("clear", "Sets signals to zero")) {
      table.add(Clear.variables());
    }
    if (table.wants("vincr", "Adds one signal to another")) {
      table.add(Form.of("aSum, aIn", Accumulate::new));
    }
    if (table.wants("zakinit", "Makes the numbered zak buses")) {
      table.add(Zak.initialiser());
    }
    if (table.wants("zar", "Reads a zak audio bus")) {
      table.add(ZakAudio.reader());
    }
    if (table.wants("zaw", "Writes a zak audio bus")) {
      table.add(ZakAudio.writer("aIn, kIndex"));
    }
    if (table.wants("zawm", "Adds to a zak audio bus, or writes it")) {
      table.add(ZakAudio.writer("aIn, kIndex, iMix=1"));
    }
    if (table.wants("zacl", "Silences a range of zak audio buses")) {
      table.add(ZakClear.audio());
    }
    if (table.wants("zkr", "Reads a zak control bus")) {
      table.add(ZakControl.access(Passes.PERFORMANCE, "kOut <- kIndex"));
    }
    if (table.wants("zkw", "Writes a zak control bus")) {
      table.add(ZakControl.access(Passes.PERFORMANCE, "kIn, kIndex"));
    }
    if (table.wants("zkcl", "Zeroes a range of zak control buses")) {
      table.add(ZakClear.control());
    }
    if (table.wants("zir", "Reads a zak control bus at init")) {
      table.add(ZakControl.access(Passes.INIT, "iOut <- iIndex"));
    }
    if (table.wants("ziw", "Writes a zak control bus at init")) {
      table.add(ZakControl.access(Passes.INIT, "iIn, iIndex"));
    }
  }
}
