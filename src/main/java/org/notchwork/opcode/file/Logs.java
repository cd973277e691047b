package org.notchwork.opcode.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.notchwork.toolkit.file.OpenFiles;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;

/** fiopen, fouti and ficlose: files that are known by a handle. */
final class Logs {
  private static final int AS_NOTE = 1;
  private static final int AS_NOTE_FROM_FIRST = 2;
  private static final int FORGET_FIRST = 3;

  private Logs() {}

  /** The modes 1 and 3 read, and any other writes. */
  static void open(Call call) {
    OpenFiles files = call.atInit(OpenFiles.KEY);
    String name = call.textOrNumber(0).text();
    int mode = Numbers.round(call.control(1).get());
    call.controlOut(0)
        .set(
            name != null && (mode == 1 || mode == 3)
                ? files.openToRead(name)
                : files.bytes(call.textOrNumber(0)));
  }

  static void close(Call call) {
    OpenFiles files = call.atInit(OpenFiles.KEY);
    TextOrNumber file = call.textOrNumber(0);
    String name = file.text();
    int handle = name != null ? files.find(name) : Numbers.round(file.number());
    if (files.isOpen(handle)) {
      files.close(handle);
    } else {
      call.instance().warn((name != null ? "'" + name + "'" : "file " + handle) + " is not open");
    }
  }

  /** A line of numbers, which may start as the i statement of this note; or their bytes. */
  static void write(Call call) {
    OpenFiles files = call.atInit(OpenFiles.KEY);
    int handle = files.bytes(call.textOrNumber(0));
    int start = Numbers.round(call.control(2).get());
    if (call.control(1).get() != 0) {
      for (Control value : call.controls(3)) {
        files.write(handle, binary(value.get()));
      }
    } else if (start == FORGET_FIRST) {
      files.firstScorePeriod = 0;
    } else {
      StringBuilder line =
          new StringBuilder(
              start == AS_NOTE || start == AS_NOTE_FROM_FIRST
                  ? note(call.instance(), files, start)
                  : "");
      for (Control value : call.controls(3)) {
        line.append(' ').append(Conversion.fixed(value.get(), 0, 6));
      }
      files.write(handle, line.append('\n').toString().getBytes(StandardCharsets.US_ASCII));
    }
  }

  private static String note(Instance instance, OpenFiles files, int start) {
    if (start == AS_NOTE_FROM_FIRST && files.firstScorePeriod == 0) {
      files.firstScorePeriod = instance.period();
    }
    long periods = instance.period() - (start == AS_NOTE ? 0 : files.firstScorePeriod);
    double duration = instance.pField(3).get();
    return "i "
        + (int) instance.pField(1).get()
        + " "
        + Conversion.fixed(periods * (1 / instance.controlRate()), 0, 6)
        + " "
        + (duration > 0 ? Conversion.fixed(duration, 0, 6) : ".")
        + " ";
  }

  static byte[] binary(double value) {
    return ByteBuffer.allocate(Double.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putDouble(value)
        .array();
  }
}
