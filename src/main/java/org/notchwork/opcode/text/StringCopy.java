package org.notchwork.opcode.text;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.unit.Call;
import org.notchwork.unit.Step;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Text;

/** strcpy and strcpyk. A number gives the name that it would give a sound file. */
final class StringCopy extends Step {
  private final Text out = call.textOut("SOut");
  private final NumberedStrings numbered = call.reads(NumberedStrings.KEY);
  private final TextOrNumber in;

  StringCopy(Call call, Passes passes) {
    super(call, passes);
    in = call.textOrNumber(passes == Passes.INIT ? "TIn" : "UIn");
  }

  @Override
  public void perform(int from, int to) {
    out.set(numbered.fileName(in.text(), in.number()));
  }
}
