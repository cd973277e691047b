package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** zar, zaw and zawm. */
final class ZakAudio extends Opcode {
  private final Zak zak;
  private final double[] signal;
  private final Control index;
  private final Control mixes;
  private final boolean writes;

  private ZakAudio(Call call) {
    super(call);
    zak = call.writes(Zak.KEY);
    writes = call.outputCount() == 0;
    signal = writes ? call.audio(0) : call.audioOut(0);
    index = call.control(writes ? 1 : 0);
    mixes = call.inputCount() > 2 ? call.control(2) : new Control(0);
  }

  static Form reader() {
    return Form.of("aOut <- kIndex", ZakAudio::new);
  }

  static Form writer(String signature) {
    return Form.of(signature, ZakAudio::new);
  }

  @Override
  public void init() {
    zak.checkExists();
  }

  @Override
  public void perform(int from, int to) {
    double[] samples = zak.samples();
    int start = zak.signalIndex(index.get()) * instance.ksmps();
    if (!writes) {
      System.arraycopy(samples, start + from, signal, from, to - from);
    } else if (mixes.get() != 0) {
      Accumulate.add(signal, samples, start, from, to);
    } else {
      Arrays.fill(samples, start, start + instance.ksmps(), 0);
      System.arraycopy(signal, from, samples, start + from, to - from);
    }
  }
}
