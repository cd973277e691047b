package org.notchwork.toolkit.file;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/**
 * The numbers in a text file, as GEN23 and fillarray read them. Any other text parts them, and a
 * semicolon, # or &lt; starts a comment that runs to the end of its line.
 *
 * <p>Quirk: a &lt; straight after a number starts none.
 */
public final class NumberFile {
  /** A decimal number as C writes it. */
  public static final Pattern NUMBER =
      Pattern.compile("[-+]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?+\\d++)?+");

  /** Quirk: any run of a number's characters counts, such as the e in a word, which is 0. */
  public static final String WORD = "[-+.\\deE]++";

  private static final Pattern COMMENT_OR_WORD = Pattern.compile("[;#<][^\\n]*+|(" + WORD + ")<?");

  private final Environment environment;
  private final String reader;
  private final SourceFile file;
  private double[] numbers = new double[64];
  private int count;
  private boolean endsInNumber;
  private boolean warned;

  /** Reads at most so many numbers. Warnings call whatever reads them {@code reader}. */
  public NumberFile(Environment environment, String name, String reader, int most) {
    this.environment = environment;
    this.reader = reader;
    file = open(name, environment);
    Matcher found = COMMENT_OR_WORD.matcher(file.text());
    while (count < most && found.find()) {
      if (found.start(1) >= 0) {
        numbers = count < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * count);
        numbers[count++] = parse(found.group(1), found.start());
        endsInNumber = found.end(1) == file.text().length();
        environment.checkCancelled();
      }
    }
  }

  private static SourceFile open(String name, Environment environment) {
    try {
      return environment.files().data(name).text();
    } catch (FileFinder.NotFound e) {
      throw Fault.unreadable(e);
    } catch (Refusal refusal) {
      throw new Fault(refusal.problems().get(0).message());
    }
  }

  /** The number that a word starts with, or else 0. */
  public static double valueOf(String word) {
    Matcher start = NUMBER.matcher(word);
    return start.lookingAt() ? Double.parseDouble(start.group()) : 0;
  }

  private double parse(String word, int offset) {
    if (NUMBER.matcher(word).matches()) {
      return Double.parseDouble(word);
    }
    double value = valueOf(word);
    if (!warned) {
      warned = true;
      String quoted = word.substring(0, Math.min(word.length(), 40));
      environment.warn(
          file.positionOf(offset) + ": " + reader + " takes '" + quoted + "' for " + value);
    }
    return value;
  }

  public String name() {
    return file.name();
  }

  public int count() {
    return count;
  }

  /** The size that the file gives. Quirk: a number is counted only if something follows it. */
  public int ownSize() {
    if (endsInNumber) {
      environment.warn(
          name() + ": " + reader + " leaves out the last number, since no line end follows it");
    }
    return count - (endsInNumber ? 1 : 0);
  }

  public void copyTo(double[] destination, int most) {
    System.arraycopy(numbers, 0, destination, 0, Math.min(count, most));
  }
}
