package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** zar, zaw and zawm. */
final class ZakAudio extends Opcode {
  private final Zak zak;
  private final double[] signal;
  private final Control index;
  private final Control mixes;
  private final boolean writes;

  ZakAudio(Call call, boolean writes, boolean mayMix) {
    super(call);
    this.writes = writes;
    zak = writes ? call.writes(Zak.KEY) : call.reads(Zak.KEY);
    signal = writes ? call.audio("aIn") : call.audioOut("aOut");
    index = call.control("kIndex");
    mixes = mayMix ? call.control("iMix=1") : new Control(0);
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
