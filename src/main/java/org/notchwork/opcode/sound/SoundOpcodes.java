package org.notchwork.opcode.sound;

import java.util.function.ToDoubleFunction;
import org.notchwork.engine.Form;
import org.notchwork.engine.TextOrNumber;
import org.notchwork.opcode.Entries;
import org.notchwork.opcode.InitStep;

/** The table of the sound-io family. */
public final class SoundOpcodes {
  private SoundOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("out", "outs", "outq", "outc")) table.add(Output.inOrder());
    if (table.wants("out")) table.add(Form.of("aSignals[]", OutputArray::new));
    if (table.wants("outs1")) table.add(Output.toChannel(0));
    if (table.wants("outs2")) table.add(Output.toChannel(1));
    if (table.wants("outch")) table.add(Form.of("kChannel, aIn, xMore...", OutputByNumber::new));
    if (table.wants("in")) {
      table.add(Input.all("aOut <-"), Input.all("aLeft, aRight <-"), Input.all("aOut[] <-"));
    }
    if (table.wants("ins")) table.add(Input.all("aLeft, aRight <-"));
    if (table.wants("inch")) table.add(Input.byNumber());
    if (table.wants("soundin")) table.add(DiskIn.plain());
    if (table.wants("diskin")) table.add(DiskIn.linear());
    if (table.wants("diskin2")) table.add(DiskIn.windowed());
    if (table.wants("filelen")) {
      table.add(fact(file -> (double) file.frames / file.format.sampleRate()));
    }
    if (table.wants("filenchnls")) table.add(fact(file -> file.format.channels()));
    if (table.wants("filesr")) table.add(fact(file -> file.format.sampleRate()));
  }

  private static Form fact(ToDoubleFunction<PagedSound> fact) {
    return InitStep.form(
        "iOut <- TFile, iAllowRaw=1",
        call -> {
          SoundFiles files = call.shared(SoundFiles.KEY);
          TextOrNumber name = call.textOrNumber(0);
          PagedSound file = files.paged(files.nameOf(name.text(), name.number()), 0, 1);
          call.controlOut(0).set(fact.applyAsDouble(file));
        });
  }
}
