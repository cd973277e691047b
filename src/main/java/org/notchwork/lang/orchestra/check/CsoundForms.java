package org.notchwork.lang.orchestra.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.CsoundOpcodes;
import org.notchwork.lang.orchestra.Type;

/**
 * The types that Csound's own opcodes take and give. Csound tries those before an orchestra's
 * opcode of the same name, so a call that fits one must not reach the orchestra's.
 */
final class CsoundForms {
  private static final String OPTIONAL_INPUTS = "opqvjhOJVP?";
  private static final String REPEATED_INPUTS = "mMNnWyzZ*";
  private static final String REPEATED_OUTPUTS = "mzIXNF*";

  /** Read when first needed, which is seldom unless an orchestra reuses one of Csound's names. */
  private @Nullable String table;

  /** With {@code outputs} null, any one output will do. */
  boolean hasOne(String name, @Nullable List<Type> outputs, List<Type> inputs) {
    if (!has(name)) {
      return false;
    }
    String all = table();
    int line = all.indexOf("\n" + name + " ");
    for (String form :
        all.substring(line + name.length() + 2, all.indexOf('\n', line + 1)).split(" ")) {
      String gives = form.substring(0, form.indexOf('<'));
      boolean outputsFit =
          outputs == null ? gives.replace("[]", "").length() == 1 : fits(gives, outputs, true);
      if (outputsFit && fits(form.substring(gives.length() + 1), inputs, false)) {
        return true;
      }
    }
    return false;
  }

  boolean has(String name) {
    return CsoundOpcodes.include(name) && table().contains("\n" + name + " ");
  }

  private static boolean fits(String letters, List<Type> types, boolean areOutputs) {
    String repeated = areOutputs ? REPEATED_OUTPUTS : REPEATED_INPUTS;
    int at = 0;
    for (Type type : types) {
      if (at == letters.length()) {
        return false;
      }
      char letter = letters.charAt(at);
      boolean isArray = letters.startsWith("[]", at + 1);
      if (!accepts(letter, isArray, type, areOutputs)) {
        return false;
      }
      boolean repeats = repeated.indexOf(letter) >= 0 && at == letters.length() - 1;
      at += repeats ? 0 : isArray ? 3 : 1;
    }
    return at == letters.length()
        || (repeated + (areOutputs ? "" : OPTIONAL_INPUTS)).indexOf(letters.charAt(at)) >= 0;
  }

  private static boolean accepts(char letter, boolean isArray, Type type, boolean isOutput) {
    char rate = type.toString().charAt(0);
    if (letter == '.' || letter == '?' || letter == '*') {
      return !isArray || type.isArray();
    }
    if (isArray || type.isArray()) {
      return isArray && type.isArray() && letter == rate;
    }
    return (isOutput ? ratesGivenBy(letter) : ratesTakenBy(letter)).indexOf(rate) >= 0;
  }

  private static String ratesTakenBy(char letter) {
    return switch (letter) {
      case 'o', 'p', 'q', 'v', 'j', 'h', 'm', 'n' -> "i";
      case 'k', 'O', 'J', 'V', 'P', 'z' -> "ik";
      case 'x', 'M', 'Z' -> "ika";
      case 'N' -> "ikaS";
      case 'T' -> "iS";
      case 'U' -> "ikS";
      case 'W' -> "S";
      case 'y' -> "a";
      default -> String.valueOf(letter);
    };
  }

  private static String ratesGivenBy(char letter) {
    return switch (letter) {
      case 's' -> "ka";
      case 'm' -> "a";
      case 'z' -> "k";
      case 'I' -> "iS";
      case 'X' -> "ika";
      case 'N' -> "ikaS";
      case 'F' -> "f";
      default -> String.valueOf(letter);
    };
  }

  private String table() {
    if (table == null) {
      try (InputStream in = CsoundForms.class.getResourceAsStream("csound-forms.txt")) {
        table = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.US_ASCII);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return table;
  }
}
