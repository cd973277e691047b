package org.notchwork.opcode.file;

import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.file.Target;
import org.notchwork.toolkit.file.WrittenFile;
import org.notchwork.toolkit.file.WrittenFiles;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** ftaudio: a table, or a stretch of it, as a sound file whose full scale is 1. */
final class TableToSound extends Opcode {
  private static final int FRAMES_AT_A_TIME = 4096;

  private final Environment environment = call.environment();
  private final Tables tables = call.reads(Tables.KEY);
  private final Control done = call.controlOut("#Done");
  private final @Nullable Control trigger;
  private final Control number;
  private final Text name;
  private final Control format;
  private final Control start;
  private final Control end;

  TableToSound(Call call, boolean triggered) {
    super(call);
    trigger = triggered ? call.control("kTrigger") : null;
    number = call.control("#Table");
    name = call.text("SFile");
    format = call.control("#Format");
    if (triggered) {
      call.accept("iInBackground=1");
    }
    start = call.control("#Start=0");
    end = call.control("#End=0");
  }

  @Override
  public void init() {
    if (trigger == null) {
      write();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (trigger != null && trigger.get() != 0) {
      write();
    } else {
      done.set(0);
    }
  }

  /** Quirk: the start counts samples, but is taken off the frames. */
  private void write() {
    Table table = tables.find(number.get());
    TableHeader header = TableHeader.of(table, 0, instance.setup());
    int channels = header.whole(TableHeader.Field.CHANNELS);
    int most = header.whole(TableHeader.Field.FRAMES);
    int first = Numbers.round(start.get());
    int last = Numbers.round(end.get());
    long frames = (last <= 0 ? most : last) - (long) first;
    if (frames < 0 || frames > most) {
      throw new Fault(
          "the stretch must have from 0 to the table's " + most + " frames, not " + frames);
    }
    Target target = SoundFormats.of(format.get(), channels, environment);
    WrittenFile file = environment.get(WrittenFiles.KEY).create(name.get(), target);
    double[] samples = new double[FRAMES_AT_A_TIME * channels];
    for (int written = 0; written < frames; written += FRAMES_AT_A_TIME) {
      int count = (int) Math.min(FRAMES_AT_A_TIME, frames - written);
      for (int i = 0; i < count * channels; i++) {
        samples[i] =
            rounded(Recording.point(table.points(), (long) written * channels + first + i), target);
      }
      file.write(samples, count);
    }
    file.close();
    done.set(1);
  }

  /** Quirk: 1 is the largest integer, and a larger sample wraps around, or in 32 bits is −1. */
  private static double rounded(double sample, Target target) {
    SampleFormat samples = target.format.sampleFormat();
    if (!samples.isInteger() || SoundFormats.isCompanded(target)) {
      return sample;
    }
    int spare = Long.SIZE - samples.bits();
    long whole = (long) Math.rint(sample * (Long.MAX_VALUE >> spare));
    return ((whole == (int) whole ? whole : Integer.MIN_VALUE) << spare) * 0x1p-63;
  }
}
