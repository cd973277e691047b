package org.notchwork.opcode.space;

import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * bformenc1: a signal times the first 4, 9 or 16 of Furse and Malham's spherical harmonics, in
 * their order WXYZ RSTUV KLMNOPQ. Quirk: an output that is also the input changes it for the later
 * ones.
 */
final class AmbisonicEncoder extends Opcode {
  private static final int CHANNELS = 16;

  private final Bundle outs;
  private final double[] in = call.audio("aIn");
  private final Control azimuth = call.control("kAzimuth");
  private final Control elevation = call.control("kElevation");
  private final Direction source = new Direction();
  private final double[] gains = new double[CHANNELS];
  private double knownAzimuth = Double.NaN;
  private double knownElevation;

  private AmbisonicEncoder(Call call, String outputs) {
    super(call);
    outs = Bundle.outputsOf(call, outputs);
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new AmbisonicEncoder(call, "aW, aMore...")),
        Form.of(call -> new AmbisonicEncoder(call, "aOut[]")));
  }

  /** The order of a B-format signal, from 1 to 3. */
  static int orderOf(Bundle channels) {
    int count = channels.count();
    if (count != 4 && count != 9 && count != CHANNELS) {
      throw new Fault("B-format has 4, 9 or 16 channels, not " + count);
    }
    return (int) Math.sqrt(count) - 1;
  }

  @Override
  public void init() {
    orderOf(outs);
  }

  @Override
  public void perform(int from, int to) {
    if (azimuth.get() != knownAzimuth || elevation.get() != knownElevation) {
      knownAzimuth = azimuth.get();
      knownElevation = elevation.get();
      source.aim(knownAzimuth, knownElevation);
      for (int channel = 0; channel < CHANNELS; channel++) {
        gains[channel] = harmonic(channel, source.x, source.y, source.z);
      }
    }
    for (int channel = 0; channel < outs.count(); channel++) {
      outs.scale(channel, in, gains[channel], from, to);
    }
  }

  private static double harmonic(int channel, double x, double y, double z) {
    return switch (channel) {
      case 0 -> Math.sqrt(0.5);
      case 1 -> x;
      case 2 -> y;
      case 3 -> z;
      case 4 -> (3 * z * z - 1) / 2;
      case 5 -> 2 * x * z;
      case 6 -> 2 * y * z;
      case 7 -> x * x - y * y;
      case 8 -> 2 * x * y;
      case 9 -> z * (5 * z * z - 3) / 2;
      case 10, 11 -> Math.sqrt(135) / 16 * (channel == 10 ? x : y) * (5 * z * z - 1);
      case 12 -> Math.sqrt(27) / 2 * z * (x * x - y * y);
      case 13 -> Math.sqrt(27) * x * y * z;
      case 14 -> x * (x * x - 3 * y * y);
      default -> y * (3 * x * x - y * y);
    };
  }
}
