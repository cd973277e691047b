package org.notchwork.opcode.file;

import static org.notchwork.toolkit.file.OpenFiles.writing;
import static org.notchwork.unit.Row.row;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Row;
import org.notchwork.unit.value.TextArray;

/** The table of the file family. fprints and fprintks are with the text family's formats. */
public final class FileOpcodes {
  private FileOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "fout" ->
          row(
              "Writes signals to a sound file",
              writing(0, Form.of(call -> new Stem(call, false))),
              writing(0, Form.of(call -> new Stem(call, true))));
      case "soundout" ->
          row(
              "Fails, as in Csound 6.18.1; use fout",
              InitStep.form("aSignal, TFile, iFormat=0", FileOpcodes::failToOpen));
      case "ftaudio" ->
          row(
              "Writes a table to a sound file",
              writing(1, Form.atRate('i', call -> new TableToSound(call, false))),
              writing(2, Form.atRate('k', call -> new TableToSound(call, true))));
      case "ftsave" ->
          row(
              "Saves tables in a file",
              writing(0, InitStep.form(TableFiles.SIGNATURE, TableFiles::save)));
      case "ftload" ->
          row(
              "Loads tables that ftsave saved",
              InitStep.form(TableFiles.SIGNATURE, TableFiles::load));
      case "fiopen" ->
          row(
              "Opens a file, and gives its handle",
              writing(0, InitStep.form("iHandle <- TFile, iMode", Logs::open)));
      case "fouti" ->
          row(
              "Writes numbers, or a score's line, to an open file",
              InitStep.form("iHandle, iBinary, iStart, iValue...", Logs::write));
      case "ficlose" -> row("Closes a file", InitStep.form("TFile", Logs::close));
      case "readfi" -> row("Reads a text file's next line", Form.initOnly(NextLine::new));
      case "directory" ->
          row(
              "Lists a folder, or its files of one extension",
              InitStep.form("SNames[] <- SFolder", FileOpcodes::list),
              InitStep.form("SNames[] <- SFolder, SExtension", FileOpcodes::list));
      default -> null;
    };
  }

  private static void failToOpen(Call call) {
    throw new Fault("as in Csound 6.18.1, it cannot open any file; use fout");
  }

  /** Quirk: the folder itself and its parent are among the names. */
  private static void list(Call call) {
    String folder = call.text(0).get();
    String extension = call.inputCount() > 1 ? call.text(1).get() : "";
    List<String> found = call.environmentAtInit().files().namesIn(folder);
    List<String> names = new ArrayList<>();
    if (found == null) {
      call.instance().warn("there is no folder '" + folder + "' that this piece may read");
    } else {
      names.addAll(found);
      names.addAll(List.of(".", ".."));
    }
    names.removeIf(
        name ->
            !extension.isEmpty() && !(extension.lastIndexOf('.') == 0 && name.endsWith(extension)));
    names.sort(null);
    TextArray out = (TextArray) call.output(0);
    out.resize(names.size());
    for (int i = 0; i < names.size(); i++) {
      out.elements()[i] = folder + "/" + names.get(i);
    }
  }
}
