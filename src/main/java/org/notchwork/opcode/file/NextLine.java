package org.notchwork.opcode.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.codec.Fields;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.TextOrNumber;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/**
 * readfi: a text file's next line, with its end. After the last come −1, and then the first again.
 */
final class NextLine extends Opcode {
  /** A longer line comes in pieces. */
  private static final int MOST_BYTES = 8190;

  private final Text line = call.textOut("SLine");
  private final Control number = call.controlOut("iNumber");
  private final TextOrNumber file = call.textOrNumber("TFile");
  private @Nullable InputStream in;
  private boolean endIsWatched;
  private int count;

  NextLine(Call call) {
    super(call);
  }

  /** Empty at the end. */
  static String from(InputStream bytes) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int next = 0; next != '\n' && text.size() < MOST_BYTES && (next = bytes.read()) >= 0; ) {
      text.write(next);
    }
    return Fields.textOf(text.toByteArray());
  }

  @Override
  public void init() {
    try {
      InputStream rest = in == null ? open() : in;
      line.set(from(rest));
      in = line.get().isEmpty() ? null : rest;
      number.set(in == null ? -1 : ++count);
    } catch (FileFinder.NotFound | IOException e) {
      throw Fault.unreadable(e);
    }
  }

  /** The file is taken whole, so that nothing stays open. */
  private InputStream open() throws FileFinder.NotFound, IOException {
    Environment environment = call.environmentAtInit();
    String name = environment.get(NumberedStrings.KEY).fileName(file, "input.");
    count = 0;
    if (!endIsWatched) {
      endIsWatched = true;
      instance.atEnd(
          () -> {
            in = null;
            endIsWatched = false;
          });
    }
    try (InputStream bytes = environment.files().data(name).open()) {
      byte[] all = bytes.readNBytes(SourceFile.MAX_BYTES + 1);
      if (all.length > SourceFile.MAX_BYTES) {
        throw Fault.limit(
            name + ": a text file may be at most " + (SourceFile.MAX_BYTES >> 20) + " MiB long");
      }
      return new ByteArrayInputStream(all);
    }
  }
}
