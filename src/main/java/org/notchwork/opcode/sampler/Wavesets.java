package org.notchwork.opcode.sampler;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * waveset: queues its input, and plays each stretch with two zero crossings several times. When the
 * queue is full, input is dropped until the next stretch begins.
 *
 * <p>Quirk: a stretch that begins at the queue's first place is overwritten instead.
 */
final class Wavesets extends Opcode {
  /** The queue's size follows p3, which may be days, so its storage grows as it is filled. */
  private static final int FIRST_STORAGE = 1 << 20;

  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control repeats = call.control("kRepeats");
  private final Control length = call.control("iSamples=0");
  private double[] queue = {};
  private int size;
  private int writeAt;
  private int readAt;
  private int stretchStart;
  private int playing;
  private boolean full;
  private boolean negative;

  Wavesets(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double asked = length.get();
    double halfOfNote = instance.pField(3).get() * instance.sampleRate() * 0.5;
    size = 1 + Numbers.truncate(asked == 0 ? halfOfNote : asked);
    if (size <= 1) {
      size = (int) instance.sampleRate();
    }
    queue = Numbers.buffer(queue, Math.min(size, FIRST_STORAGE), "the queue");
    writeAt = 0;
    readAt = 0;
    stretchStart = 0;
    playing = 1;
    full = false;
    negative = false;
  }

  @Override
  public void perform(int from, int to) {
    if (size == 0) {
      throw Fault.notInitialised();
    }
    for (int i = from; i < to && !full; i++) {
      enqueue(in[i]);
    }
    for (int i = from; i < to; i++) {
      double sample = queue[readAt];
      readAt = readAt + 1 == size ? 0 : readAt + 1;
      if (negative && sample > 0) {
        endStretch();
      }
      negative = sample == 0 ? negative : sample < 0;
      out[i] = sample;
    }
  }

  private void enqueue(double sample) {
    if (writeAt == queue.length) {
      double[] larger = Numbers.buffer(queue, Math.min(size, 2.0 * writeAt), "the queue");
      System.arraycopy(queue, 0, larger, 0, writeAt);
      queue = larger;
    }
    queue[writeAt++] = sample;
    full = writeAt == stretchStart;
    if (writeAt == size) {
      writeAt = 0;
    }
  }

  private void endStretch() {
    if (++playing > repeats.get()) {
      playing = 1;
      stretchStart = readAt;
      full = false;
    } else {
      readAt = stretchStart;
    }
  }
}
