package org.notchwork.opcode.table;

import java.util.Arrays;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * vcopy_i: copies points from one table to another, guard points included, from and to any offset.
 * What lies outside the source reads as 0, and what falls outside the target is dropped.
 */
final class CopyPoints extends Opcode {
  private final Control targetNumber = call.control("iTarget");
  private final Control sourceNumber = call.control("iSource");
  private final Control count = call.control("iCount");
  private final Control targetOffset = call.control("iTargetStart=0");
  private final Control sourceOffset = call.control("iSourceStart=0");
  private final Tables tables = call.atInit(Tables.KEY);

  CopyPoints(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double[] target = tables.find(targetNumber.get()).points();
    double[] source = tables.find(sourceNumber.get()).points();
    long start = Numbers.truncate(targetOffset.get());
    long shift = Numbers.truncate(sourceOffset.get()) - start;
    long wantedEnd = start + Numbers.truncate(count.get());
    // Each of these is a point of the target.
    int first = confined(start, 0, target.length);
    int end = confined(wantedEnd, first, target.length);
    int copyFrom = confined(-shift, first, end);
    int copyTo = confined(source.length - shift, copyFrom, end);
    if (wantedEnd > target.length || copyTo < end) {
      instance.warn("the points go past the end of the " + (copyTo < end ? "source" : "target"));
    }
    Arrays.fill(target, first, copyFrom, 0);
    if (copyFrom < copyTo) {
      System.arraycopy(source, (int) (copyFrom + shift), target, copyFrom, copyTo - copyFrom);
    }
    Arrays.fill(target, copyTo, end, 0);
  }

  private static int confined(long point, int least, int most) {
    return (int) Math.max(least, Math.min(point, most));
  }
}
