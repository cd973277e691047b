package org.notchwork.opcode.sound;

import static org.notchwork.unit.Row.row;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.file.PagedSound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

/** The table of the sound-io family. */
public final class SoundOpcodes {
  private SoundOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "outs", "outq", "outh", "outo", "outc" ->
          row("Adds signals to the output channels, in order", Output.inOrder());
      case "out" ->
          row(
              "Adds signals to the output channels, in order",
              Output.inOrder(),
              Form.of(OutputArray::new));
      case "outs1" -> row("Adds a signal to the left output", Output.toChannel(0));
      case "outs2" -> row("Adds a signal to the right output", Output.toChannel(1));
      case "outch" -> row("Adds signals to output channels chosen by number", OutputByNumber::new);
      case "outall" -> row("Adds a signal to every output channel", OutputToAll::new);
      case "outrg" ->
          row("Adds signals to output channels in a row, from any one on", OutputRange::new);
      case "monitor" -> row("Reads what has been sent to the output so far", Monitor.forms());
      case "in" ->
          row(
              "Reads the audio input",
              Input.all("aOut"),
              Input.all("aLeft, aRight"),
              Input.all("aOut[]"));
      case "ins" -> row("Reads a stereo input", Input.all("aLeft, aRight"));
      case "inch" -> row("Reads input channels chosen by number", Input.byNumber());
      case "inx" ->
          row(
              "Reads one frame of a 16-channel input in each block",
              Form.of(SixteenInputs::new).with(Trait.READS_AUDIO_INPUT));
      case "soundin" -> row("Plays a sound file as it is", DiskIn.plain());
      case "diskin" ->
          row("Plays a sound file at any speed, with linear interpolation", DiskIn.moving(false));
      case "diskin2" ->
          row(
              "Plays a sound file at any speed, with a choice of interpolation",
              DiskIn.moving(true));
      case "mp3in" -> row("Plays an MP3 file as it is", Mp3In.forms());
      case "filelen" ->
          row(
              "Gives a sound file's length in seconds",
              fact(file -> (double) file.frames / file.format.sampleRate()));
      case "filenchnls" ->
          row("Gives a sound file's number of channels", fact(file -> file.format.channels()));
      case "filesr" ->
          row("Gives a sound file's sample rate", fact(file -> file.format.sampleRate()));
      case "filebit" -> row("Gives the bits in a sound file's samples", FileBits.form());
      case "filevalid" ->
          row(
              "Tells whether a file can be found",
              Step.atRates("ik", Passes.PERFORMANCE, FileExists::new));
      default -> null;
    };
  }

  private static Form fact(ToDoubleFunction<PagedSound> fact) {
    return InitStep.form(
        "iOut <- TFile, iAllowRaw=1",
        call -> {
          SoundFiles files = call.atInit(SoundFiles.KEY);
          PagedSound file = files.paged(files.nameOf(call.textOrNumber(0)), 0, 1);
          call.controlOut(0).set(fact.applyAsDouble(file));
        });
  }
}
