package org.notchwork.opcode.delay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** delayr: opens a line for taps and a delayw, and reads its far end. */
final class DelayReader extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control seconds = call.control("iSeconds");
  private final Control skip = call.control("iSkip=0");
  private final OpenLines openLines = call.linkedBy(OpenLines.KEY);
  private final Control index;
  private final OpenLines.Entry entry = new OpenLines.Entry();
  private final DelayLine line = entry.line;

  private DelayReader(Call call, @Nullable String indexOutput) {
    super(call);
    index = indexOutput == null ? new Control(0) : call.controlOut(indexOutput);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new DelayReader(call, null)),
        Form.of(call -> new DelayReader(call, "iIndex")),
        Form.of(call -> new DelayReader(call, "kIndex")));
  }

  @Override
  public void init() {
    index.set(openLines.open(entry));
    if (skip.get() != 0 && line.length() > 0) {
      return;
    }
    double length = Math.rint(seconds.get() * instance.sampleRate());
    if (length < instance.ksmps()) {
      throw new Fault("the delay must be at least one control period long");
    }
    line.reset(length);
  }

  @Override
  public void perform(int from, int to) {
    line.requireInitialised();
    line.copy(line.position(), out, from, to);
  }
}
