package org.notchwork.opcode.sound;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Step;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** filevalid: whether a file can be found. One that the piece may not read cannot. */
final class FileExists extends Step {
  private final Control out = call.controlOut("#Out");
  private final TextOrNumber name = call.textOrNumber("TFile");
  private final Environment environment = call.environment();
  private final SoundFiles files = call.reads(SoundFiles.KEY);
  private @Nullable String lastFound;

  FileExists(Call call, Passes passes) {
    super(call, passes);
  }

  @Override
  public void init() {
    lastFound = null;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    String file = files.nameOf(name);
    if (file.equals("-i")) {
      throw Fault.unsupported("\"-i\" as the name of the input file is not supported");
    }
    try {
      if (!file.equals(lastFound)) {
        environment.files().sound(file);
        lastFound = file;
      }
      out.set(1);
    } catch (FileFinder.NotFound e) {
      out.set(0);
    }
  }
}
