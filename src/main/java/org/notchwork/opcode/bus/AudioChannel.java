package org.notchwork.opcode.bus;

import java.util.Arrays;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Opcode;

/** chnget, chnset and chnmix of a signal. */
final class AudioChannel extends Opcode {
  private enum Access {
    READ,
    WRITE,
    MIX
  }

  private final Access access;
  private final double[] signal;
  private final NamedChannel channel;

  private AudioChannel(Call call, Access access) {
    super(call);
    this.access = access;
    signal = access == Access.READ ? call.audioOut("aOut") : call.audio("aIn");
    channel = new NamedChannel(call, call.text("SName"), Type.AUDIO, access != Access.READ);
  }

  static Form reader() {
    return Form.of(call -> new AudioChannel(call, Access.READ)).with(Trait.REACHES_INTO_OTHERS);
  }

  static Form writer() {
    return Form.of(call -> new AudioChannel(call, Access.WRITE)).with(Trait.REACHES_INTO_OTHERS);
  }

  static Form mixer() {
    return Form.of(call -> new AudioChannel(call, Access.MIX)).with(Trait.REACHES_INTO_OTHERS);
  }

  @Override
  public void init() {
    channel.storage();
  }

  @Override
  public void perform(int from, int to) {
    double[] bus = (double[]) channel.storage();
    switch (access) {
      case READ -> read(instance, bus, signal, from, to);
      case WRITE -> write(instance, signal, bus, from, to);
      case MIX -> Accumulate.add(signal, bus, 0, from, to);
    }
  }

  /** The odd offsets at a sample-accurate note's edges, and under a local ksmps, are Csound's. */
  static void read(Instance instance, double[] bus, double[] signal, int from, int to) {
    int start = instance.ksmps() == bus.length ? 0 : instance.blockOffset() + from;
    System.arraycopy(bus, start, signal, from, to - from);
  }

  static void write(Instance instance, double[] signal, double[] bus, int from, int to) {
    int ksmps = instance.ksmps();
    Arrays.fill(bus, 0, from, 0);
    System.arraycopy(signal, from, bus, instance.blockOffset() + from, to - from);
    if (to < ksmps) {
      Arrays.fill(bus, ksmps - to, ksmps, 0);
    }
  }
}
