package org.notchwork.opcode.sound;

import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;

/** outch: pairs of a channel's number and a signal. */
final class OutputByNumber extends Opcode {
  private final Mixer mixer;
  private final double[] delayed;

  OutputByNumber(Call call) {
    super(call);
    mixer = call.mixer();
    boolean hasEdges = instance.setup().sampleAccurate();
    delayed = new double[hasEdges ? instance.setup().ksmps() : 0];
    if (hasEdges) {
      call.notes(); // keeps all notes in step, so that this can tell who came first
    }
  }

  @Override
  public void init() {
    for (int i = 0; i < call.inputCount(); i += 2) {
      if (i + 1 == call.inputCount()
          || !call.inputType(i).isScalar()
          || call.inputType(i + 1) != Type.AUDIO) {
        throw new Fault("the arguments must be pairs of a channel and a signal");
      }
    }
  }

  @Override
  public void perform(int from, int to) {
    for (int i = 0; i < call.inputCount(); i += 2) {
      int channel = Numbers.round(call.control(i).get());
      if (channel < 0 || channel > instance.setup().channels()) {
        continue;
      }
      double[] signal = call.audio(i + 1);
      if (from > 0 && mixer.isUntouched()) {
        // Quirk: a period's first output is delayed by the note's late start.
        System.arraycopy(signal, 0, delayed, from, to - from);
        signal = delayed;
      }
      mixer.add(Math.max(0, channel - 1), signal, from, to);
    }
  }
}
