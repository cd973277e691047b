package org.notchwork.opcode.space;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * pan: with x and y from 0 to 1 across a table T, the gains at the front left and right and the
 * rear left and right are
 *
 * <pre>
 * T(1 − x)·T(y)      T(x)·T(y)      T(1 − x)·T(1 − y)      T(x)·T(1 − y)
 * </pre>
 *
 * <p>A place outside the square moves to its edge, on a line toward the centre.
 */
final class SquarePan extends Opcode {
  private final Bundle outs =
      Bundle.outputsOf(call, "aFrontLeft, aFrontRight, aRearLeft, aRearRight");
  private final double[] in = call.audio("aIn");
  private final Control x = call.control("kX");
  private final Control y = call.control("kY");
  private final Control table = call.control("iTable");
  private final Control normalised = call.control("iNormalised=0");
  private final Control centred = call.control("iCentred=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final double[] copy;
  private Table curve = Table.NONE;
  private double pointsPerUnit;
  private double centre;

  SquarePan(Call call) {
    super(call);
    copy = new double[in.length];
  }

  @Override
  public void init() {
    curve = tables.findOrSilence(table.get());
    pointsPerUnit = normalised.get() == 0 ? 1 : curve.length();
    centre = centred.get() == 0 ? curve.length() / 2.0 : 0;
  }

  @Override
  public void perform(int from, int to) {
    double[] points = curve.ready().points();
    int length = curve.length();
    double across = x.get() * pointsPerUnit - centre;
    double along = y.get() * pointsPerUnit - centre;
    int right = pointAt(across, along, length);
    int front = pointAt(along, across, length);
    System.arraycopy(in, from, copy, from, to - from);
    for (int corner = 0; corner < 4; corner++) {
      double side = points[corner % 2 == 0 ? length - right : right];
      outs.scale(corner, copy, side * points[corner < 2 ? front : length - front], from, to);
    }
  }

  /** The table's point for one coordinate, where both count in points from the centre. */
  private static int pointAt(double own, double other, int length) {
    double edge = length / 2.0;
    double reach = Math.abs(other);
    double place = reach > edge && reach >= Math.abs(own) ? own * (edge / reach) : own;
    return Math.max(0, Math.min(length, Numbers.round(place + edge)));
  }
}
