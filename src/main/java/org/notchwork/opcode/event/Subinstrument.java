package org.notchwork.opcode.event;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Opcode;

/** subinstr: plays a note of another instrument inside this one, and takes its output. */
final class Subinstrument extends Opcode {
  private static final int P4 = 3;

  private final Notes notes = call.notes();
  private final double[][] outs;
  private final double[] block;
  private Notes.@Nullable Inner inner;

  Subinstrument(Call call, boolean sounds) {
    super(call);
    outs = sounds ? call.audioOuts("aOut...") : new double[0][];
    call.accept("TInstrument, UP...");
    block = new double[instance.setup().ksmps() * instance.setup().channels()];
  }

  @Override
  public void init() {
    if (outs.length > instance.setup().channels()) {
      throw new Fault("it has more outputs than there are channels");
    }
    if (instance.ksmps() != instance.setup().ksmps()) {
      throw Fault.unsupported("a subinstrument under a local ksmps is not supported");
    }
    int number = (int) Math.abs(Events.p1(call, 0));
    if (number == 0) {
      throw new Fault("there is no instrument to call");
    }
    if (inner == null) {
      inner = notes.lend(number, instance);
      instance.atEnd(() -> inner = null);
    }
    inner.initialise(event(number));
  }

  private ScoreEvent event(int number) {
    double[] fields = new double[P4 + call.inputCount() - 1];
    String[] texts = new String[fields.length];
    fields[0] = number;
    fields[1] = instance.pField(2).get();
    fields[2] = instance.pField(3).get();
    for (int i = 1; i < call.inputCount(); i++) {
      fields[P4 + i - 1] = call.textOrNumber(i).number();
      texts[P4 + i - 1] = call.textOrNumber(i).text();
    }
    return ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, texts);
  }

  @Override
  public void perform(int from, int to) {
    if (inner == null) {
      throw Fault.notInitialised();
    }
    Arrays.fill(block, 0);
    inner.perform(block);
    for (int channel = 0; channel < outs.length; channel++) {
      System.arraycopy(block, channel * instance.ksmps() + from, outs[channel], from, to - from);
    }
  }
}
