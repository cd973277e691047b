package org.notchwork.opcode.physical;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * wgpluck: Michael Casey's string, as two lines of M = ⌊(P − 1)/2⌋ samples that both start as half
 * of a triangle. The nut inverts. The bridge inverts, adds the excitation, and has two filters:
 *
 * <pre>
 * loss:    a + b·z⁻¹ + a·z⁻²       losing iDamping dB a second at f, and iTreble at sr/2
 * tuning:  (z⁻¹ − c)/(1 − c·z⁻¹)   c = (d − 1)/(d + 1), for the fraction d of P − 1
 * </pre>
 *
 * <p>Quirk: the string is not quite in tune, since a fraction under 0.25 counts as 1.25 and takes a
 * sample off P. The losses are scaled by f/sr where they should be by 1/f. A note that starts
 * inside a block reads the excitation from the block's start, and it is read after the output is
 * written.
 */
final class TunedString extends Opcode {
  private static final double LEAST_FRACTION = 0.25;

  private final Signal out = call.signalOut("aOut");
  private final Control frequency = call.control("iFrequency");
  private final Control amplitude = call.control("iAmplitude");
  private final Control pickup = call.control("kPickup");
  private final Control pluckPlace = call.control("iPluck");
  private final Control damping = call.control("iDamping");
  private final Control treble = call.control("iTreble");
  private final Signal excitation = call.signal("aExcitation");
  private final DelayLine toNut = new DelayLine();
  private final DelayLine toBridge = new DelayLine();
  private double outerTap;
  private double middleTap;
  private double tuning;
  private double arrived;
  private double arrivedBefore;
  private double allPassState;

  TunedString(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double sampleRate = instance.sampleRate();
    double hertz = frequency.get();
    double trip = sampleRate / hertz - 1;
    double fraction = Numbers.fractionalPart(trip);
    boolean borrows = fraction < LEAST_FRACTION;
    double length = (borrows ? trip - 1 : trip) / 2;
    if (!(length >= 1 && Double.isFinite(length))) {
      throw new Fault("the frequency must be above 0 and below a quarter of the sample rate");
    }
    toNut.reset(length);
    toBridge.reset(length);
    pluck(pluckPlace.get(), amplitude.get() / 2);
    double omega = 2 * Math.PI / sampleRate * hertz;
    designLoss(omega, hertz / sampleRate);
    // The all-pass is exact at a frequency so low that it is all but 0.
    double half = omega / sampleRate / 2;
    double d = borrows ? 1 + LEAST_FRACTION : fraction;
    tuning = Math.sin(half * (d - 1)) / Math.sin(half * (d + 1));
    arrived = 0;
    arrivedBefore = 0;
    allPassState = 0;
  }

  private void pluck(double place, double height) {
    int length = toNut.length();
    int tip = Math.max(1, (int) (length * place));
    if (tip > length) {
      throw new Fault("the place of the pluck must be from 0 to 1");
    }
    for (int k = 0; k < length; k++) {
      toBridge.push(height * triangle(k, tip, length));
      toNut.push(height * triangle(length - 1 - k, tip, length));
    }
  }

  private static double triangle(int point, int tip, int length) {
    return point < tip ? (double) point / tip : (double) (length - point) / (length - tip);
  }

  /** Where both losses cannot be met by a low-pass, all frequencies lose what f does. */
  private void designLoss(double omega, double scale) {
    double atPitch = Math.pow(10, -damping.get() / 20 * scale);
    double atTop = Math.pow(10, -treble.get() / 20 * scale);
    double cosine = Math.cos(omega);
    middleTap = (atPitch + cosine * atTop) / (1 + cosine);
    outerTap = (middleTap - atTop) / 2;
    if (outerTap < 0 || middleTap < 2 * outerTap) {
      middleTap = atPitch;
      outerTap = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    toNut.requireInitialised();
    int late = lateBy(from);
    int length = toNut.length();
    int point = (int) (Math.max(1, (long) (length * pickup.get())) % length);
    for (int i = from; i < to; i++) {
      out.set(i, toNut.ago(point) + toBridge.ago(length - point));
      double arriving = toBridge.oldest();
      double damped = outerTap * (arriving + arrivedBefore) + middleTap * arrived;
      arrivedBefore = arrived;
      arrived = arriving;
      double inner = Numbers.flush(tuning * allPassState - damped);
      toBridge.push(-toNut.ago(length - 1));
      toNut.push(allPassState - tuning * inner + excitation.at(i - late));
      allPassState = inner;
    }
  }
}
