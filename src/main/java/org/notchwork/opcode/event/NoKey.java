package org.notchwork.opcode.event;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** sensekey: always -1, for no key, since the terminal is never read. */
final class NoKey extends Opcode {
  private final Control key = call.controlOut("kKey");
  private final Control down;

  private NoKey(Call call, boolean tellsDown) {
    super(call);
    down = tellsDown ? call.controlOut("kDown") : new Control(0);
  }

  static List<Form> forms() {
    return List.of(Form.of(call -> new NoKey(call, false)), Form.of(call -> new NoKey(call, true)));
  }

  @Override
  public void perform(int from, int to) {
    key.set(-1);
    down.set(0);
  }
}
