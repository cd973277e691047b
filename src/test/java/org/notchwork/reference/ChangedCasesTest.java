package org.notchwork.reference;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.notchwork.cli.Cli;
import org.notchwork.cli.crosscheck.Judge;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.testing.Checks;

/**
 * Changes one number, {@code sr} or {@code ksmps} in a stored case, and holds the result to live
 * Csound. {@code -Dchanged=10000} asks for more, {@code -Dskip=N} for later ones, and {@code
 * -Dcases=REGEX} picks the cases. Those that differ with no error are left in {@link #FOLDER}.
 */
class ChangedCasesTest {
  private static final Path CASES = Path.of("reference-outputs/cases");
  private static final Path FOLDER = Path.of("target/changed-cases");
  private static final Duration LIMIT = Duration.ofSeconds(4);

  /** A last bit that a piece amplifies, or memory that Csound should not read, leaves some. */
  private static final double MOST_SILENT_SHARE = 0.003;

  /** Group 1 is a number, outside comments, strings, flags and the lines that declare. */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?sm)<CsOptions>.*?</CsOptions>|/\\*.*?\\*/|\"[^\"\n]*\"|(?:;|//)[^\n]*"
              + "|^\\s*(?:sr|kr|ksmps|nchnls|instr|opcode)\\b[^\n]*"
              + "|(?<![\\w.])(\\d+\\.?\\d*|\\.\\d+)(?![\\w.])");

  private static final List<String> FACTORS =
      List.of("0", "-1", "0.1", "0.37", "0.5", "0.9", "1.25", "2", "3");
  private static final List<String> STEPS = List.of("-1", "1");
  private static final List<Integer> RATES = List.of(3000, 8000, 11025, 22050, 44100, 48000);
  private static final List<Integer> BLOCKS = List.of(1, 2, 3, 7, 16, 20, 32, 64, 100);

  @Test
  void fewDifferWithNoError() throws IOException {
    Judge csound = Checks.liveCsound();
    List<Path> cases = copyOfCases();
    int count = Integer.getInteger("changed", 40);
    Map<String, Integer> verdicts = new TreeMap<>();
    List<String> silent = new ArrayList<>();
    int first = Integer.getInteger("skip", 0);
    for (int i = first; i < first + count; i++) {
      Path original = cases.get(i % cases.size());
      String name = i / cases.size() + "-" + original.getFileName();
      String text = changed(Files.readString(original, ISO_8859_1), name.hashCode());
      Path piece = Files.writeString(original.resolveSibling(name), text, ISO_8859_1);
      Outcome outcome = Checks.outcome(csound, Checks.NULL_DB, LIMIT, piece);
      boolean differs = outcome.status() == Outcome.Status.MISMATCH;
      boolean told = differs && (outcome.sounds() == null || Cli.run("-n", piece).status() != 0);
      verdicts.merge(outcome.status() + (told ? " with an error" : ""), 1, Integer::sum);
      if (differs && !told) {
        silent.add("%s: %.0f dB %s".formatted(piece, outcome.residualDb(), outcome.details()));
      } else {
        Files.delete(piece);
      }
      if ((i - first + 1) % 500 == 0 || i + 1 == first + count) {
        System.out.println(i - first + 1 + " changed cases: " + verdicts);
      }
    }
    silent.forEach(System.out::println);
    assertThat(verdicts.get(Outcome.Status.MATCH.toString())).isGreaterThan(count / 2);
    assertThat(silent).hasSizeLessThan((int) Math.ceil(count * MOST_SILENT_SHARE));
  }

  /** With their inputs. The order mixes the families, and a new case leaves the rest as it was. */
  private static List<Path> copyOfCases() throws IOException {
    Files.createDirectories(FOLDER);
    try (Stream<Path> files = Files.walk(CASES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.createDirectories(copyOf(file).getParent());
        Files.copy(file, copyOf(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    return StoredReferenceTest.cases()
        .map(ChangedCasesTest::copyOf)
        .sorted(Comparator.comparing(file -> file.getFileName().toString().hashCode()))
        .toList();
  }

  private static Path copyOf(Path file) {
    return FOLDER.resolve(CASES.relativize(file));
  }

  private static String changed(String text, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String changed = text;
    while (changed.equals(text)) {
      changed =
          switch (random.nextInt(8)) {
            case 0 -> withSetting(text, "sr", pick(random, RATES));
            case 1 -> withSetting(text, "ksmps", pick(random, BLOCKS));
            default -> withAnotherNumber(text, random);
          };
    }
    return changed;
  }

  private static String withSetting(String text, String name, int value) {
    return text.replaceFirst("(?m)^(\\s*" + name + "\\s*=\\s*)\\d+", "$1" + value);
  }

  private static String withAnotherNumber(String text, SplittableRandom random) {
    MatchResult number =
        pick(random, NUMBER.matcher(text).results().filter(n -> n.group(1) != null).toList());
    BigDecimal old = new BigDecimal(number.group());
    BigDecimal value =
        random.nextInt(5) == 0
            ? old.add(new BigDecimal(pick(random, STEPS)))
            : old.multiply(new BigDecimal(pick(random, FACTORS)));
    if (value.compareTo(old) == 0) {
      return text;
    }
    return text.substring(0, number.start())
        + value.stripTrailingZeros().toPlainString()
        + text.substring(number.end());
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
