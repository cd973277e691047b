package org.notchwork.opcode.space;

import java.util.Arrays;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * bformdec1: each speaker is a weighted sum of the B-format channels. The layouts are 1 stereo, 2 a
 * square, 3 the five of 5.0, 4 an octagon and 5 a cube. The weights are Csound's, as it rounds
 * them; only 5.0 and the octagon use the higher orders.
 */
final class AmbisonicDecoder extends Opcode {
  /** The channels that the columns below weigh: W, X, Y, Z, U, V, P and Q. */
  private static final int[] COLUMNS = {0, 1, 2, 3, 7, 8, 14, 15};

  /** For each order, how many of those it has. */
  private static final int[] COLUMNS_OF_ORDER = {0, 4, 6, 8};

  private static final double[][] STEREO = {{Math.sqrt(0.5), 0, 0.5}, {Math.sqrt(0.5), 0, -0.5}};
  private static final double[][] SQUARE = corners(0.35355, 0.17677, 0);
  private static final double[][] CUBE = corners(0.17677, 0.07216, -0.07216, 0.07216);
  private static final double[][] SURROUND = {
    {0.405, 0.32, 0.31, 0, 0.085, 0.125},
    {0.405, 0.32, -0.31, 0, 0.085, -0.125},
    {0.085, 0.04, 0, 0, 0.045, 0},
    {0.635, -0.335, 0.28, 0, -0.08, 0.08},
    {0.635, -0.335, -0.28, 0, -0.08, -0.08}
  };

  /** For each order, the four speakers on the left. Quirk: P and Q do not follow their angles. */
  private static final double[][][] HALF_OCTAGONS = {
    {
      {0.17677, 0.11548, 0.04783},
      {0.17677, 0.04783, 0.11546},
      {0.17677, -0.04783, 0.11546},
      {0.17677, -0.11548, 0.04783}
    },
    {
      {0.17677, 0.15906, 0.06588, 0, 0.03417, 0.03417},
      {0.17677, 0.06588, 0.15906, 0, -0.03417, 0.03417},
      {0.17677, -0.06588, 0.15906, 0, -0.03417, -0.03417},
      {0.17677, -0.15906, 0.06588, 0, 0.03417, -0.03417}
    },
    {
      {0.176777, 0.173227, 0.071753, 0, 0.053033, 0.053033, 0.004784, 0.011548},
      {0.176777, 0.071753, 0.173227, 0, -0.053033, 0.053033, -0.011548, -0.004784},
      {0.176777, -0.071753, 0.173227, 0, -0.053033, -0.053033, 0.004784, -0.011548},
      {0.176777, -0.173227, 0.071753, 0, 0.053033, -0.053033, -0.011548, 0.004784}
    }
  };

  /** What turning a speaker by 180° does to each column. */
  private static final int[] OPPOSITE = {1, -1, -1, 1, 1, 1, -1, -1};

  private final Bundle outs;
  private final Bundle ins;
  private final Control layout = call.control("iLayout");

  /** The inputs are copied, since they may be outputs too. */
  private final double[][] copies;

  private double[][] weights = {};
  private int columns;

  private AmbisonicDecoder(Call call, String outputs, String inputs) {
    super(call);
    outs = Bundle.outputsOf(call, outputs);
    ins = Bundle.inputsOf(call, inputs);
    copies = new double[COLUMNS.length][instance.setup().ksmps()];
  }

  static List<Form> forms() {
    return List.of(
        Form.of(call -> new AmbisonicDecoder(call, "aOut, aMore...", "aW, aOthers...")),
        Form.of(call -> new AmbisonicDecoder(call, "aOut[]", "aIn[]")));
  }

  /** Anticlockwise from the front left, with a speaker for each weight of Z at each corner. */
  private static double[][] corners(double w, double side, double... heights) {
    double[][] rows = new double[4 * heights.length][];
    for (int k = 0; k < rows.length; k++) {
      int corner = k / heights.length;
      double x = corner == 0 || corner == 3 ? side : -side;
      rows[k] = new double[] {w, x, corner < 2 ? side : -side, heights[k % heights.length]};
    }
    return rows;
  }

  private static double[][] octagon(int order) {
    double[][] rows = Arrays.copyOf(HALF_OCTAGONS[order - 1], 8);
    for (int k = 4; k < rows.length; k++) {
      rows[k] = rows[k - 4].clone();
      for (int column = 0; column < rows[k].length; column++) {
        rows[k][column] *= OPPOSITE[column];
      }
    }
    return rows;
  }

  @Override
  public void init() {
    int order = AmbisonicEncoder.orderOf(ins);
    int number = layout.get() % 1 == 0 ? (int) layout.get() : 0;
    double[][] rows =
        switch (number) {
          case 1 -> STEREO;
          case 2 -> SQUARE;
          case 3 -> SURROUND;
          case 4 -> octagon(order);
          case 5 -> CUBE;
          default -> throw new Fault("the layout must be 1, 2, 3, 4 or 5");
        };
    if (rows.length != outs.count()) {
      throw new Fault("layout " + number + " needs " + rows.length + " outputs");
    }
    weights = rows;
    columns = Math.min(rows[0].length, COLUMNS_OF_ORDER[order]);
  }

  @Override
  public void perform(int from, int to) {
    if (weights.length == 0) {
      throw Fault.notInitialised();
    }
    for (int column = 0; column < columns; column++) {
      System.arraycopy(ins.channel(COLUMNS[column]), from, copies[column], from, to - from);
    }
    for (int speaker = 0; speaker < weights.length; speaker++) {
      outs.scale(speaker, copies[0], weights[speaker][0], from, to);
      double[] out = outs.channel(speaker);
      for (int column = 1; column < columns; column++) {
        double weight = weights[speaker][column];
        double[] in = copies[column];
        for (int i = from; weight != 0 && i < to; i++) {
          out[i] += weight * in[i];
        }
      }
    }
  }
}
