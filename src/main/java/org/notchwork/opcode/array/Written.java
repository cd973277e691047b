package org.notchwork.opcode.array;

import java.util.List;
import java.util.regex.Pattern;
import org.notchwork.toolkit.array.ArrayStep;
import org.notchwork.toolkit.file.NumberFile;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.value.NumberArray;

/** An array from numbers that are written out, in a string or a file. */
final class Written {
  private static final Pattern WORD = Pattern.compile(NumberFile.WORD);

  private Written() {}

  static List<Form> inFile() {
    return List.of(
        InitStep.form("kOut[] <- SFile", Written::readFile),
        InitStep.form("iOut[] <- SFile", Written::readFile));
  }

  static List<Form> inString() {
    return List.of(
        InitStep.form("iOut[] <- SNumbers", Written::readString),
        InitStep.form("kOut[] <- SNumbers", Written::readString));
  }

  private static void readFile(Call call) {
    NumberFile file =
        new NumberFile(
            call.environmentAtInit(), call.text(0).get(), "fillarray", Integer.MAX_VALUE);
    int size = file.ownSize();
    NumberArray out = ArrayStep.out(call, 0);
    out.resize(size);
    file.copyTo(out.elements(), Math.min(size, out.length()));
  }

  private static void readString(Call call) {
    double[] values =
        WORD.matcher(call.text(0).get())
            .results()
            .mapToDouble(word -> NumberFile.valueOf(word.group()))
            .toArray();
    NumberArray out = ArrayStep.out(call, 0);
    out.resize(values.length);
    System.arraycopy(values, 0, out.elements(), 0, Math.min(values.length, out.length()));
  }
}
