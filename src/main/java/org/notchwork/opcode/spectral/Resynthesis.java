package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Spectrum.Layout;

/** An opcode that turns whichever frame is current into sound, once every hop. */
abstract class Resynthesis extends Opcode {
  private final double[] out = call.audioOut("aOut");
  final Spectrum in = call.spectrum("fIn");
  private double[] block = {};
  private int played;

  Resynthesis(Call call) {
    super(call);
  }

  /** The first hop is silent. */
  @Override
  public final void init() {
    Layout layout = Streams.started(in);
    prepare(layout);
    block = Numbers.buffer(block, layout.hop(), "a hop");
    played = 0;
  }

  abstract void prepare(Layout layout);

  /** Makes the sound of one hop. */
  abstract void render(double[] sound);

  @Override
  public final void perform(int from, int to) {
    if (block.length == 0) {
      throw Fault.notInitialised();
    }
    for (int i = from; i < to; ) {
      if (played == block.length) {
        render(block);
        played = 0;
      }
      int count = Math.min(to - i, block.length - played);
      System.arraycopy(block, played, out, i, count);
      played += count;
      i += count;
    }
  }
}
