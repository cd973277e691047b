package org.notchwork.opcode.reverb;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * liveconv: convolves with a response that starts empty, is read from a table on an update of 1,
 * and is emptied on one of −1.
 *
 * <p>An update moves through the response by one part in each block, as a block of input does. So
 * each such block meets one response only, and there is no click.
 *
 * <p>Quirk: the period that clears puts its input where the block that it cut short belonged.
 */
final class LiveConvolution extends Opcode {
  private static final int LOAD = 1;
  private static final int UNLOAD = -1;

  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control number = call.control("iTable");
  private final Control partition = call.control("iPartition");
  private final Control update = call.control("kUpdate");
  private final Control clear = call.control("kClear");
  private final Tables tables = call.reads(Tables.KEY);
  private final Partitions.Response fromTable = this::point;
  private Table table = Table.NONE;
  private @Nullable Partitions partitions;

  /** For each part, the update that reaches it at the end of this block, or 0. */
  private int[] arriving = {};

  /** An update that came inside this block, and so sets out with the next. */
  private int waiting;

  private boolean updatedInBlock;

  /** The blocks since the last clearing, modulo the parts. */
  private int turn;

  LiveConvolution(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int block = TableConvolution.blockOf(partition);
    table = tables.findOrSilence(number.get());
    if (partitions == null || !partitions.fits(block, table.length())) {
      partitions = new Partitions(1, block, table.length());
      arriving = new int[partitions.parts()];
    }
    partitions.empty();
    turn = 0;
    Arrays.fill(arriving, 0);
    waiting = 0;
    updatedInBlock = false;
  }

  @Override
  public void perform(int from, int to) {
    Partitions running = partitions;
    if (running == null) {
      throw Fault.notInitialised();
    }
    int misplaced = 0;
    if (Numbers.round(clear.get()) != 0) {
      running.silence();
      if (turn != 0) {
        misplaced = Math.min(to - from, running.block);
        running.misplace(in, from, misplaced, turn);
      }
      turn = 0;
    }
    accept(Numbers.round(update.get()), running.filled() == 0);
    for (int i = from; i < to; ) {
      int at = running.filled();
      int count = Math.min(to - i, running.block - at);
      boolean full = misplaced > 0 && i == from ? running.skip(count) : running.take(in, i, count);
      System.arraycopy(running.outputs[0], at, out, i, count);
      if (full) {
        advanceUpdates(running);
        running.convolveAndOverlap();
        turn = (turn + 1) % running.parts();
      }
      i += count;
    }
  }

  /** Only the first update in a block counts, and not even that if one sets out already. */
  private void accept(int asked, boolean atBlockStart) {
    if (updatedInBlock || (asked != LOAD && asked != UNLOAD)) {
      return;
    }
    updatedInBlock = true;
    if (!atBlockStart) {
      waiting = asked;
    } else if (arriving[0] == 0) {
      arriving[0] = asked;
    }
  }

  private void advanceUpdates(Partitions running) {
    instance.checkCancelled();
    for (int part = 0; part < arriving.length; part++) {
      if (arriving[part] == LOAD) {
        table = tables.find(number.get());
        running.loadPart(part, fromTable);
      } else if (arriving[part] == UNLOAD) {
        running.emptyPart(part);
      }
    }
    System.arraycopy(arriving, 0, arriving, 1, arriving.length - 1);
    arriving[0] = waiting;
    waiting = 0;
    updatedInBlock = false;
  }

  private double point(int channel, long sample) {
    return sample < table.length() ? table.points()[(int) sample] : 0;
  }
}
