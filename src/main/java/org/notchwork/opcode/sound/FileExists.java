package org.notchwork.opcode.sound;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.toolkit.file.SoundFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** filevalid: whether a file can be found. One that the piece may not read cannot. */
final class FileExists extends Step {
  private final Environment environment;
  private final TextOrNumber name;
  private final Control out;
  private @Nullable String lastFound;

  private FileExists(Call call, Passes passes) {
    super(call, passes);
    environment = call.environment();
    name = call.textOrNumber(0);
    out = call.controlOut(0);
  }

  static List<Form> forms() {
    return List.of(
        form(Passes.INIT, "iOut <- TFile", FileExists::new),
        form(Passes.PERFORMANCE, "kOut <- TFile", FileExists::new));
  }

  @Override
  public void init() {
    lastFound = null;
    super.init();
  }

  @Override
  public void perform(int from, int to) {
    String file = environment.get(SoundFiles.KEY).nameOf(name);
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
