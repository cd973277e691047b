package org.notchwork.opcode.delay;

import java.util.List;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** delayr: opens a line for taps and a delayw, and reads its far end. */
final class DelayReader extends Opcode {
  private final double[] out;
  private final Control index;
  private final Control seconds;
  private final Control skip;
  private final OpenLines openLines;
  private final OpenLines.Entry entry = new OpenLines.Entry();
  private final DelayLine line = entry.line;

  private DelayReader(Call call) {
    super(call);
    out = call.audioOut(0);
    index = call.outputCount() > 1 ? call.controlOut(1) : new Control(0);
    seconds = call.control(0);
    skip = call.control(1);
    openLines = call.linkedBy(OpenLines.KEY);
  }

  static List<Form> forms() {
    return List.of(
        Form.of("aOut <- iSeconds, iSkip=0", DelayReader::new),
        Form.of("aOut, iIndex <- iSeconds, iSkip=0", DelayReader::new),
        Form.of("aOut, kIndex <- iSeconds, iSkip=0", DelayReader::new));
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
