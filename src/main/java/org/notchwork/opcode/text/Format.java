package org.notchwork.opcode.text;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Text;

/** sprintf and sprintfk. */
final class Format extends Opcode {

  private final Text out = call.textOut("SOut");
  private final Text format = call.text("SFormat");
  private final Values values = new Values(call, "UValue...");

  Format(Call call) {
    super(call);
  }

  @Override
  public void init() {
    out.set(values.strictly(format.get()));
  }

  @Override
  public void perform(int from, int to) {
    init();
  }
}
