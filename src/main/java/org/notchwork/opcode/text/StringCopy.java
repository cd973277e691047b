package org.notchwork.opcode.text;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Text;

/** strcpy and strcpyk. A number gives the name that it would give a sound file. */
final class StringCopy extends Step {
  private final Text out;
  private final TextOrNumber in;
  private final NumberedStrings numbered;

  private StringCopy(Call call, Passes passes) {
    super(call, passes);
    out = call.textOut(0);
    in = call.textOrNumber(0);
    numbered = call.reads(NumberedStrings.KEY);
  }

  static Form atInit() {
    return form(Passes.INIT, "SOut <- TIn", StringCopy::new);
  }

  static Form performed() {
    return form(Passes.BOTH, "SOut <- UIn", StringCopy::new);
  }

  @Override
  public void perform(int from, int to) {
    out.set(numbered.fileName(in.text(), in.number()));
  }
}
