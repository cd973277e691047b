package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Table;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * Grains at a steady frequency, each of which starts where a pointer is and moves it on by a ratio
 * of its size. All that are sounding follow the pitch and the size.
 *
 * <p>Quirk: grains take turns in a ring of places, and one that finds no room takes another's. The
 * pointer and the clock's remainder have single precision. The period is counted at the source's
 * sample rate.
 */
abstract class GrainStream extends Opcode {

  /** A place in the ring. */
  static final class Slot implements GrainPool.Grain {
    boolean sounding;
    double position;
    double windowIndex;
  }

  final Control amplitude = call.control("kAmplitude");
  private final Control frequency = call.control("kFrequency");
  private final Control pitch = call.control("kPitch");
  private final Control seconds = call.control("kSize");
  private final Control pointerRatio = call.control("kPointerRatio");
  final GrainPool<Slot> ring = new GrainPool<>(Slot::new, "grains");
  Table window = Table.NONE;

  /** The place of the oldest grain, and the number that are thought to follow from there. */
  int oldest;

  int count;
  float pointer;

  // What holds for the present block, in frames of the source.
  double step;
  double size;
  double windowStep;
  double pointerStep;

  private int places;
  private double period;
  private int sinceLast;
  private float remainder;

  GrainStream(Call call) {
    super(call);
  }

  final void restart(Table newWindow, double newPlaces) {
    window = newWindow;
    places = (int) Math.max(2, newPlaces);
    ring.clear();
    while (ring.size() < Math.min(places, GrainPool.LIMIT)) {
      ring.add().sounding = false;
    }
    oldest = 0;
    count = 0;
    pointer = 0;
    sinceLast = 0;
    remainder = 0;
  }

  /** Reads the controls for a block. */
  final void measure(double sourceRate, double largestSize) {
    window.ready();
    if (!(sourceRate * seconds.get() >= 1)) {
      throw new Fault("a grain must last at least one sample");
    }
    double rateRatio = sourceRate / instance.sampleRate();
    size = Math.min(largestSize, sourceRate * seconds.get());
    step = pitch.get() * rateRatio;
    windowStep = window.length() / size;
    pointerStep = pointerRatio.get() * rateRatio * size;
    period = Math.abs(sourceRate / frequency.get());
  }

  /** Moves past the oldest place if its grain has ended, and says whether it had. */
  final boolean passEnded() {
    if (count == 0 || ring.get(oldest).sounding) {
      return false;
    }
    oldest = after(oldest);
    return true;
  }

  final int after(int place) {
    return place + 1 == ring.size() ? 0 : place + 1;
  }

  /** Lets a sample pass, and says whether a grain is due at it. */
  final boolean tick() {
    int elapsed = sinceLast++;
    double due = period - remainder;
    if (elapsed != 0 && !(elapsed >= due)) {
      return false;
    }
    remainder = elapsed == 0 ? remainder : (float) (elapsed - due);
    sinceLast = 1;
    return true;
  }

  /** A grain's next sample, from a table that it goes round in. */
  final double play(Slot grain, Table sound) {
    double position = Numbers.wrap(grain.position, sound.length());
    int frame = (int) position;
    int index = (int) grain.windowIndex;
    double weight = window.linear(index, grain.windowIndex - index);
    grain.position = position + step;
    grain.windowIndex += windowStep;
    return sound.linear(frame, position - frame) * weight;
  }

  /** Starts a grain at the pointer, and says whether its place was free. */
  final boolean begin() {
    if (count >= ring.size() && places > ring.size()) {
      throw Fault.limit("at most " + GrainPool.LIMIT + " grains may overlap");
    }
    Slot slot = ring.get((oldest + count++) % ring.size());
    boolean wasFree = !slot.sounding;
    slot.sounding = true;
    slot.position = pointer;
    slot.windowIndex = 0;
    return wasFree;
  }
}
