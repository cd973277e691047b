package org.notchwork.opcode.text;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.file.OpenFiles;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Text;

/**
 * fprints, at init, and fprintks, in every period. Only the latter closes its file with its note.
 */
final class PrintToFile extends Opcode {
  private static final Pattern LONG_OR_SHORT = Pattern.compile("(%[-+ #.0-9]*)[lh]+(?=[a-zA-Z])");

  private final OpenFiles files = call.writes(OpenFiles.KEY);
  private final TextOrNumber file = call.textOrNumber("TFile");
  private final Text written = call.text("SFormat");
  private final Values values = new Values(call, "NValue...");
  private final OpenFiles.@Nullable Use use;
  private String format = "";

  PrintToFile(Call call, boolean performs) {
    super(call);
    use = performs ? files.new Use(instance, () -> {}) : null;
  }

  @Override
  public void init() {
    format = LONG_OR_SHORT.matcher(PrintFormatted.unescape(written.get())).replaceAll("$1");
    if (use == null) {
      print(files.bytes(file));
    } else {
      use.take(() -> files.bytes(file));
    }
  }

  @Override
  public void perform(int from, int to) {
    if (use != null) {
      print(use.handle());
    }
  }

  private void print(int handle) {
    files.write(handle, values.loosely(format).getBytes(StandardCharsets.UTF_8));
  }
}
