package org.notchwork.opcode.sound;

import java.util.function.ToDoubleFunction;
import org.notchwork.toolkit.file.PagedSound;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Entries;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** The table of the sound-io family. */
public final class SoundOpcodes {
  private SoundOpcodes() {}

  public static void list(Entries table) {
    if (table.wants(
        "out outs outq outh outo outc", "Adds signals to the output channels, in order")) {
      table.add(Output.inOrder());
    }
    if (table.wants("out", "Adds signals to the output channels, in order")) {
      table.add(Form.of("aSignals[]", OutputArray::new));
    }
    if (table.wants("outs1", "Adds a signal to the left output")) {
      table.add(Output.toChannel(0));
    }
    if (table.wants("outs2", "Adds a signal to the right output")) {
      table.add(Output.toChannel(1));
    }
    if (table.wants("outch", "Adds signals to output channels chosen by number")) {
      table.add(Form.of("kChannel, aIn, xMore...", OutputByNumber::new));
    }
    if (table.wants("outall", "Adds a signal to every output channel")) {
      table.add(Form.of("aIn", OutputToAll::new));
    }
    if (table.wants("outrg", "Adds signals to output channels in a row, from any one on")) {
      table.add(Form.of("kFirstChannel, aIn...", OutputRange::new));
    }
    if (table.wants("monitor", "Reads what has been sent to the output so far")) {
      table.add(Monitor.forms());
    }
    if (table.wants("in", "Reads the audio input")) {
      table.add(Input.all("aOut <-"), Input.all("aLeft, aRight <-"), Input.all("aOut[] <-"));
    }
    if (table.wants("ins", "Reads a stereo input")) {
      table.add(Input.all("aLeft, aRight <-"));
    }
    if (table.wants("inch", "Reads input channels chosen by number")) {
      table.add(Input.byNumber());
    }
    if (table.wants("soundin", "Plays a sound file as it is")) {
      table.add(DiskIn.plain());
    }
    if (table.wants("diskin", "Plays a sound file at any speed, with linear interpolation")) {
      table.add(DiskIn.linear());
    }
    if (table.wants("diskin2", "Plays a sound file at any speed, with a choice of interpolation")) {
      table.add(DiskIn.windowed());
    }
    if (table.wants("mp3in", "Plays an MP3 file as it is")) {
      table.add(Mp3In.forms());
    }
    if (table.wants("filelen", "Gives a sound file's length in seconds")) {
      table.add(fact(file -> (double) file.frames / file.format.sampleRate()));
    }
    if (table.wants("filenchnls", "Gives a sound file's number of channels")) {
      table.add(fact(file -> file.format.channels()));
    }
    if (table.wants("filesr", "Gives a sound file's sample rate")) {
      table.add(fact(file -> file.format.sampleRate()));
    }
    if (table.wants("filebit", "Gives the bits in a sound file's samples")) {
      table.add(FileBits.form());
    }
    if (table.wants("filevalid", "Tells whether a file can be found")) {
      table.add(FileExists.forms());
    }
  }

  private static Form fact(ToDoubleFunction<PagedSound> fact) {
    return InitStep.form(
        "iOut <- TFile, iAllowRaw=1",
        call -> {
          SoundFiles files = call.shared(SoundFiles.KEY);
          PagedSound file = files.paged(files.nameOf(call.textOrNumber(0)), 0, 1);
          call.controlOut(0).set(fact.applyAsDouble(file));
        });
  }
}
