package org.notchwork.opcode.sound;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** outch: pairs of a channel's number and a signal. */
final class OutputByNumber extends Opcode {
  private final Control[] channels;
  private final Signal[] signals;
  private final boolean paired;
  private final Mixer mixer;

  /** Empty unless notes are sample-accurate. */
  private final double[] delayed;

  OutputByNumber(Call call) {
    super(call);
    call.accept("kChannel, aIn, xMore...");
    channels = new Control[call.inputCount() / 2];
    signals = new Signal[channels.length];
    boolean fits = call.inputCount() % 2 == 0;
    for (int pair = 0; pair < channels.length && fits; pair++) {
      signals[pair] = call.signal(2 * pair + 1);
      fits = call.inputType(2 * pair).isScalar() && signals[pair].isAudio();
      channels[pair] = fits ? call.control(2 * pair) : new Control(0);
    }
    paired = fits;
    boolean hasEdges = instance.setup().sampleAccurate();
    mixer = hasEdges ? call.sharedMixer() : call.mixer();
    delayed = new double[hasEdges ? instance.setup().ksmps() : 0];
  }

  @Override
  public void init() {
    if (!paired) {
      throw new Fault("the arguments must be pairs of a channel and a signal");
    }
  }

  @Override
  public void perform(int from, int to) {
    for (int pair = 0; pair < channels.length; pair++) {
      int channel = Numbers.round(channels[pair].get());
      if (channel < 0 || channel > instance.setup().channels()) {
        continue;
      }
      double[] signal = signals[pair].samples();
      if (from > 0 && delayed.length > 0 && mixer.isUntouched()) {
        // Quirk: a period's first output is delayed by the note's late start.
        System.arraycopy(signal, 0, delayed, from, to - from);
        signal = delayed;
      }
      mixer.add(Math.max(0, channel - 1), signal, from, to);
    }
  }
}
