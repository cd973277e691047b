package org.notchwork.opcode.reverb;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * ftconv: convolves with the interleaved channels of a table, one partition late.
 *
 * <p>Quirk: a length that is given is rounded up to whole partitions.
 */
final class TableConvolution extends Opcode {
  private static final int MAX_CHANNELS = 8;

  private final double[][] outputs = call.audioOuts("aOut, aOut...");
  private final double[] in = call.audio("aIn");
  private final Control number = call.control("iTable");
  private final Control partition = call.control("iPartition");
  private final Control skipped = call.control("iSkipSamples=0");
  private final Control mostSamples = call.control("iLength=0");
  private final Control keeps = call.control("iSkip=0");
  private final Tables tables = call.atInit(Tables.KEY);
  private @Nullable Partitions partitions;

  TableConvolution(Call call) {
    super(call);
  }

  static int blockOf(Control partition) {
    int block = Numbers.round(partition.get());
    if (block < 4 || Integer.bitCount(block) != 1) {
      throw new Fault("the partition must be a power of two from 4, not " + block);
    }
    return block;
  }

  @Override
  public void init() {
    int channels = outputs.length;
    if (channels > MAX_CHANNELS) {
      throw new Fault("there may be at most " + MAX_CHANNELS + " outputs");
    }
    int block = blockOf(partition);
    Table table = tables.findOrSilence(number.get());
    long start = Numbers.round(skipped.get());
    int most = Numbers.round(mostSamples.get());
    long length = Math.min(table.length() / channels - start, most > 0 ? most : Long.MAX_VALUE);
    if (length <= 0) {
      throw new Fault("nothing is left of the impulse response");
    }
    if (partitions == null || !partitions.fits(block, length)) {
      partitions = new Partitions(channels, block, length);
    } else if (keeps.get() != 0) {
      return;
    }
    double[] points = table.points();
    partitions.load(
        (channel, sample) -> {
          long index = (start + sample) * channels + channel;
          return index >= 0 && index < points.length - 1 ? points[(int) index] : 0;
        },
        instance);
  }

  @Override
  public void perform(int from, int to) {
    Partitions running = partitions;
    if (running == null) {
      throw Fault.notInitialised();
    }
    for (int i = from; i < to; ) {
      int at = running.filled();
      int count = Math.min(to - i, running.block - at);
      boolean full = running.take(in, i, count);
      for (int channel = 0; channel < outputs.length; channel++) {
        System.arraycopy(running.outputs[channel], at, outputs[channel], i, count);
      }
      if (full) {
        instance.checkCancelled();
        running.convolve();
      }
      i += count;
    }
  }
}
