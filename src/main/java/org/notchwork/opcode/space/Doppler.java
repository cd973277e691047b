package org.notchwork.opcode.space;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * doppler: a source on a line through a microphone, heard as late as its distance makes it.
 *
 * <pre>
 * d ← d + α·(source − microphone − d)        α = 1/(1 + sr/(2π·smoothing))
 * y[n] = x(n − 1 − |d|·sr/speed)             with linear interpolation
 * </pre>
 *
 * <p>The source's place is that of the block which is being heard, so it travels with the sound.
 * Quirk: the reading never goes back, so a source that recedes faster than sound only gives new
 * fractions between the same two samples. Whole blocks are taken, even in a sample-accurate note.
 */
final class Doppler extends Opcode {
  private static final double SPEED_IN_AIR = 340.29;
  private static final double USUAL_SMOOTHING = 6;

  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control source = call.control("kSource");
  private final Control microphone = call.control("kMicrophone");
  private final Control givenSpeed = call.control("iSpeed=-1");
  private final Control smoothing = call.control("iSmoothing=-1");

  /** A ring of the blocks on their way, each followed by the source's place. */
  private double[] travelling = {};

  private int block;
  private int oldest;
  private int held;
  private double samplesPerUnit;
  private double alpha;
  private double distance;

  /** These two count in samples from the start of the oldest block. */
  private int now;

  private int unheard;
  private double earlier;
  private double later;

  Doppler(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double speed = or(givenSpeed, SPEED_IN_AIR);
    if (!(speed > 0)) {
      throw new Fault("the speed of sound must be above 0");
    }
    samplesPerUnit = instance.sampleRate() / speed;
    alpha = 1 / (1 + instance.sampleRate() / (2 * Math.PI * or(smoothing, USUAL_SMOOTHING)));
    block = instance.ksmps();
    if (travelling.length == 0 || travelling.length % (block + 1) != 0) {
      travelling = new double[2 * (block + 1)];
    }
    oldest = 0;
    held = 0;
    now = 0;
    unheard = 0;
    earlier = 0;
    later = 0;
  }

  private static double or(Control given, double usual) {
    return given.get() == -1 ? usual : given.get();
  }

  @Override
  public void perform(int from, int to) {
    if (block == 0) {
      throw Fault.notInitialised();
    }
    double ear = microphone.get();
    if (held == 0) {
      distance = source.get() - ear;
    }
    emit();
    for (int i = 0; i < block; i++) {
      distance += alpha * (travelling[oldest + block] - ear - distance);
      double time = now++ - Math.abs(distance) * samplesPerUnit;
      int whole = Numbers.truncate(time);
      for (long due = (long) whole - unheard; due >= 0; due--) {
        hearNext();
      }
      double heard = earlier + (time - whole) * (later - earlier);
      out[i] = i >= from && i < to ? heard : 0;
    }
  }

  private void emit() {
    if (held == travelling.length) {
      double[] grown = Numbers.buffer(travelling, 2.0 * held, "the sound on its way");
      System.arraycopy(travelling, oldest, grown, 0, held - oldest);
      System.arraycopy(travelling, 0, grown, held - oldest, oldest);
      travelling = grown;
      oldest = 0;
    }
    int free = (oldest + held) % travelling.length;
    System.arraycopy(in, 0, travelling, free, block);
    travelling[free + block] = source.get();
    held += block + 1;
  }

  private void hearNext() {
    if (unheard == block) {
      oldest = (oldest + block + 1) % travelling.length;
      held -= block + 1;
      now -= block;
      unheard = 0;
    }
    earlier = later;
    later = travelling[oldest + unheard++];
  }
}
