package org.notchwork.opcode.file;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.notchwork.audio.codec.Fields;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.toolkit.file.NumberedStrings;
import org.notchwork.toolkit.file.WrittenFile;
import org.notchwork.toolkit.file.WrittenFiles;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;
import org.notchwork.unit.value.Control;

/** ftsave and ftload: some tables in one file, each a header and then its points with the guard. */
final class TableFiles {
  static final String SIGNATURE = "TFile, iAsText, iTable...";

  private TableFiles() {}

  private static String nameOf(Call call) {
    if (call.inputCount() < 3) {
      throw new Fault("it needs a table's number");
    }
    return call.environmentAtInit()
        .get(NumberedStrings.KEY)
        .fileName(call.textOrNumber(0), "ftsave.");
  }

  static void save(Call call) {
    String name = nameOf(call);
    Tables tables = call.atInit(Tables.KEY);
    for (Control number : call.controls(2)) {
      tables.find(number.get());
    }
    WrittenFiles files = call.atInit(WrittenFiles.KEY);
    WrittenFile file = files.create(name, null);
    for (int i = 2; i < call.inputCount() && files.isPermitted(); i++) {
      Table table = tables.find(call.control(i).get());
      TableHeader header =
          TableHeader.of(table, Numbers.round(call.control(i).get()), call.instance().setup());
      boolean asText = call.control(1).get() > 0;
      file.write(asText ? ascii(header.text()) : header.binary());
      for (double point : table.points()) {
        file.write(asText ? ascii(Conversion.fixed(point, 0, 6) + "\n") : Logs.binary(point));
      }
      file.write(ascii(asText ? "---------END OF TABLE---------------\n" : ""));
    }
    file.close();
  }

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  static void load(Call call) {
    String name = nameOf(call);
    boolean asText = call.control(1).get() > 0;
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(call.environmentAtInit().files().data(name).open()))) {
      for (Control given : call.controls(2)) {
        int number = Numbers.round(given.get());
        if (number < 1) {
          throw new Fault("a table's number must be 1 or more, not " + number);
        }
        call.atInit(Tables.KEY).put(number, read(in, asText, call.instance().setup()));
      }
    } catch (FileFinder.NotFound e) {
      throw Fault.unreadable(e);
    } catch (IOException e) {
      String cause = e instanceof EOFException ? "it ends too soon" : e.getMessage();
      throw new Fault(
          "cannot read '" + name + "' as tables in " + (asText ? "text" : "binary") + ": " + cause);
    }
  }

  private static Table read(DataInputStream in, boolean asText, Setup setup) throws IOException {
    TableHeader header = new TableHeader(new byte[TableHeader.BYTES]);
    if (asText) {
      line(in);
      for (TableHeader.Field field : TableHeader.Field.values()) {
        String line = line(in);
        header.setFromText(field, number(line.substring(line.indexOf(' ') + 1)));
      }
      line(in);
    } else {
      in.readFully(header.binary());
    }
    int length = header.whole(TableHeader.Field.LENGTH);
    if (length < 1 || length > Table.MAX_LENGTH) {
      throw new IOException("a table has 1 to " + Table.MAX_LENGTH + " points, not " + length);
    }
    Table table = header.blankTable(setup);
    for (int i = 0; i <= length; i++) {
      table.points()[i] =
          asText ? number(line(in)) : Double.longBitsToDouble(Long.reverseBytes(in.readLong()));
    }
    if (asText) {
      line(in);
    }
    return table;
  }

  private static String line(InputStream in) throws IOException {
    String line = NextLine.from(in);
    if (line.isEmpty()) {
      throw new EOFException();
    }
    return line.strip();
  }

  private static double number(String text) throws IOException {
    try {
      return Double.parseDouble(text.replace("nan", "NaN").replace("inf", "Infinity"));
    } catch (NumberFormatException e) {
      throw new IOException(
          Fields.printable(text.substring(0, Math.min(40, text.length()))) + " is not a number", e);
    }
  }
}
