package org.notchwork.opcode.bus;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the bus family. */
public final class BusOpcodes {
  private BusOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "chnget" ->
          row("Reads a named channel", ValueChannel.readers()).and(AudioChannel.reader());
      case "chnset" ->
          row("Writes a named channel", ValueChannel.forms(true)).and(AudioChannel.writer());
      case "chngetks" ->
          row(
              "Reads a string channel in every period, but not at init",
              ValueChannel.form(Passes.PERFORMANCE, 'S', false).with(Trait.READS_CHANNEL));
      case "chnsetks" ->
          row(
              "Writes a string channel in every period, but not at init",
              ValueChannel.form(Passes.PERFORMANCE, 'S', true));
      case "chngeti" ->
          row(
              "Reads named channels into an array of numbers at init",
              ChannelArray.reader('i', Type.INIT));
      case "chnseti" ->
          row(
              "Writes named channels from an array of numbers at init",
              ChannelArray.writer('i', Type.INIT));
      case "chngetk" ->
          row(
              "Reads named channels into an array of numbers",
              ChannelArray.reader('k', Type.CONTROL));
      case "chnsetk" ->
          row(
              "Writes named channels from an array of numbers",
              ChannelArray.writer('k', Type.CONTROL));
      case "chngeta" ->
          row("Reads named channels into an array of signals", ChannelArray.reader('a', Type.AUDIO))
              .with(Trait.REACHES_INTO_OTHERS);
      case "chnseta" ->
          row(
                  "Writes named channels from an array of signals",
                  ChannelArray.writer('a', Type.AUDIO))
              .with(Trait.REACHES_INTO_OTHERS);
      case "chngets" ->
          row(
              "Reads named channels into an array of strings",
              ChannelArray.reader('S', Type.STRING));
      case "chnsets" ->
          row(
              "Writes named channels from an array of strings",
              ChannelArray.writer('S', Type.STRING));
      case "chani" ->
          row(
              "Reads a numbered channel",
              Form.atRates("ka", call -> new NumberedChannel(call, false)));
      case "chano" ->
          row(
              "Writes a numbered channel",
              Form.atRates("ka", call -> new NumberedChannel(call, true)));
      case "chnmix" -> row("Adds a signal to a named audio channel", AudioChannel.mixer());
      case "chnclear" -> row("Silences named audio channels", Clear.channels());
      case "chn_k" -> row("Declares a control channel", Declarations.control());
      case "chn_a" -> row("Declares an audio channel", Declarations.of(Type.AUDIO));
      case "chn_S" -> row("Declares a string channel", Declarations.of(Type.STRING));
      case "chnexport" ->
          row("Makes a global variable a named channel", Declarations.exports())
              .with(Trait.REACHES_INTO_OTHERS);
      case "invalue" -> row("Reads a value that the host has set", HostValue.readers());
      case "outvalue" -> row("Sends a value to the host", HostValue.writers());
      case "clear" -> row("Sets signals to zero", Clear.variables());
      case "vincr" ->
          row("Adds one signal to another", Accumulate::new).with(Trait.ADDS_TO_ITS_INPUT);
      case "zakinit" -> row("Makes the numbered zak buses", Zak.initialiser());
      case "zar" -> row("Reads a zak audio bus", call -> new ZakAudio(call, false, false));
      case "zaw" -> row("Writes a zak audio bus", call -> new ZakAudio(call, true, false));
      case "zawm" ->
          row("Adds to a zak audio bus, or writes it", call -> new ZakAudio(call, true, true));
      case "inz" ->
          row(
              "Reads the audio input into zak audio buses",
              Form.of(ZakInput::new).with(Trait.READS_AUDIO_INPUT));
      case "zacl" -> row("Silences a range of zak audio buses", call -> new ZakClear(call, true));
      case "zkr" -> row("Reads a zak control bus", ZakControl.access(Passes.PERFORMANCE, false));
      case "zkw" -> row("Writes a zak control bus", ZakControl.access(Passes.PERFORMANCE, true));
      case "zkwm" -> row("Adds to a zak control bus, or writes it", ZakControl.mixer());
      case "zkcl" -> row("Zeroes a range of zak control buses", call -> new ZakClear(call, false));
      case "zir" -> row("Reads a zak control bus at init", ZakControl.access(Passes.INIT, false));
      case "ziw" -> row("Writes a zak control bus at init", ZakControl.access(Passes.INIT, true));
      default -> null;
    };
  }
}
