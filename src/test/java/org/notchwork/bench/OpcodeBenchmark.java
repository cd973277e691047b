package org.notchwork.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.PieceException;

/**
 * Compares the time with Csound's on the stored cases, or on pieces that call one opcode each, with
 * the score repeated until it can be timed. It uses only the public API, so that benchmarks/opcodes
 * can run it from source.
 */
public final class OpcodeBenchmark {
  private static final double WANTED_SECONDS = 0.1;
  private static final int MAX_REPEATS = 4000;
  private static final int PATIENCE_SECONDS = 60;

  /** We count as warm after this many runs in a row that gained under 3%, with the JIT idle. */
  private static final int STEADY_RUNS = 4;

  private static final int IDLE_JIT_MILLIS = 20;

  private static final int CALLS = 8;
  private static final int NAMED_IN_SUMMARY = 6;

  private static final String CALLING_PIECE =
      """
      <CsoundSynthesizer>
      <CsInstruments>
      sr = 44100
      ksmps = 32
      0dbfs = 1
      instr 1
      kMove = 0.6 + oscil:k(0.3, 3, 1)
      aMove = kMove
      aIn oscil 0.5, 330, 1
      %s
      out a1_0
      endin
      </CsInstruments>
      <CsScore>
      f 1 0 4096 10 1
      %s
      i 1 0 10
      </CsScore>
      </CsoundSynthesizer>
      """;

  private static final Pattern SCORE =
      Pattern.compile("(?ms)(?<=<CsScore>)(.*?)(^\\s*e\\b.*?)?(?=</CsScore>)");
  private static final CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

  private final Path original;
  private final Path scratch;

  /** Csound's time over ours, once both are known. */
  private double ratio = Double.NaN;

  private OpcodeBenchmark(Path original, Path scratch) {
    this.original = original;
    this.scratch = scratch;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<String> words = List.of(arguments);
    Path root = Path.of(System.getProperty("root", "."));
    Path scratch = Files.createTempDirectory("notchwork-opcodes");
    int status = 0;
    try {
      if (words.indexOf("--calls") == 0) {
        time(
            writeCalls(
                root.resolve("benchmarks/opcode-calls.txt"),
                words.subList(1, words.size()),
                scratch),
            scratch);
      } else {
        time(
            casesFor(
                root.resolve("reference-outputs/cases"), words.isEmpty() ? List.of("/") : words),
            scratch);
      }
    } catch (Untimed e) {
      System.err.println(e.getMessage());
      status = 2;
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    System.exit(status);
  }

  private static void time(List<Path> cases, Path scratch)
      throws IOException, InterruptedException {
    System.out.println("| Case | Repeats | Csound, ms | Notchwork, ms | Ratio |");
    System.out.println("|---|---|---|---|---|");
    List<OpcodeBenchmark> timed = new ArrayList<>();
    for (Path csd : cases) {
      OpcodeBenchmark benchmark = new OpcodeBenchmark(csd, scratch);
      System.out.println("| " + nameOf(csd) + " | " + benchmark.row());
      if (!Double.isNaN(benchmark.ratio)) {
        timed.add(benchmark);
      }
    }
    if (timed.size() > 1) {
      summarise(timed);
    }
  }

  private static void summarise(List<OpcodeBenchmark> timed) {
    timed.sort(Comparator.comparingDouble(benchmark -> benchmark.ratio));
    int count = timed.size();
    int named = Math.min(NAMED_IN_SUMMARY, count / 2);
    System.out.printf(
        Locale.ROOT,
        "%nMedian ratio %.2f, with %d of %d below 1. Lowest: %s. Highest: %s.%n",
        (timed.get((count - 1) / 2).ratio + timed.get(count / 2).ratio) / 2,
        timed.stream().filter(benchmark -> benchmark.ratio < 1).count(),
        count,
        listed(timed.subList(0, named)),
        listed(timed.subList(count - named, count)));
  }

  private static String listed(List<OpcodeBenchmark> some) {
    return some.stream()
        .map(one -> String.format(Locale.ROOT, "%s %.2f", nameOf(one.original), one.ratio))
        .collect(Collectors.joining(", "));
  }

  /** Writes a piece for each of the list's lines that is named, or for all if none is. */
  private static List<Path> writeCalls(Path list, List<String> names, Path scratch)
      throws IOException {
    Map<String, String> calls = new LinkedHashMap<>();
    for (String line : Files.readAllLines(list)) {
      if (!line.isBlank() && !line.startsWith(";")) {
        String[] nameAndCode = line.split("\\s+", 2);
        calls.put(nameAndCode[0], nameAndCode[1]);
      }
    }
    Path folder = Files.createDirectory(scratch.resolve("calls"));
    writeSound(folder.resolve("sound.wav"));
    List<Path> pieces = new ArrayList<>();
    for (String name : names.isEmpty() ? calls.keySet() : names) {
      if (!calls.containsKey(name)) {
        throw new Untimed(list + " has no line named " + name);
      }
      pieces.add(Files.writeString(folder.resolve(name + ".csd"), pieceCalling(calls.get(name))));
    }
    return pieces;
  }

  private static String pieceCalling(String code) {
    StringBuilder body = new StringBuilder();
    for (int call = 0; call < CALLS; call++) {
      body.append(code.replace('|', '\n').replaceAll("\\b[akf]\\d\\b", "$0_" + call)).append('\n');
    }
    return CALLING_PIECE.formatted(
        body, code.contains("loscil") ? "f 2 0 0 1 \"sound.wav\" 0 0 0" : "");
  }

  private static void writeSound(Path file) throws IOException {
    String orchestra = "sr = 44100\ninstr 1\nout rand:a(10000)\nendin\n";
    try (Engine engine =
        Piece.fromText(orchestra, "i 1 0 3").flags("-m0", "-W").compile().start()) {
      engine.renderTo(file);
    }
  }

  private static List<Path> casesFor(Path folder, List<String> filters) throws IOException {
    List<Path> stored = filesIn(folder);
    List<Path> chosen = new ArrayList<>();
    for (String filter : filters) {
      int before = chosen.size();
      if (filter.endsWith(".csd") && Files.isRegularFile(Path.of(filter))) {
        chosen.add(Path.of(filter).toAbsolutePath());
      }
      for (Path file : stored) {
        if (file.toString().endsWith(".csd") && matches(file, filter)) {
          chosen.add(file.toAbsolutePath());
        }
      }
      if (chosen.size() == before) {
        throw new Untimed("no case matches " + filter);
      }
    }
    return chosen.stream().distinct().toList();
  }

  private static boolean matches(Path csd, String filter) throws IOException {
    if (filter.contains("/")) {
      return nameOf(csd).contains(filter);
    }
    String code = Files.readString(csd, ISO_8859_1).replaceAll(";.*", "");
    return List.of(code.split("\\W+")).contains(filter);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String nameOf(Path csd) {
    return csd.getParent().getFileName() + "/" + csd.getFileName().toString().replace(".csd", "");
  }

  private String row() throws IOException, InterruptedException {
    try {
      double startUp = Math.min(timeCsound(repeated(0)), timeCsound(repeated(0)));
      int repeats = 1;
      double theirs = timeCsound(repeated(repeats)) - startUp;
      while (theirs < WANTED_SECONDS / 2 && repeats < MAX_REPEATS) {
        double growth = Math.ceil(WANTED_SECONDS / Math.max(theirs, WANTED_SECONDS / 30));
        repeats = (int) Math.min(repeats * growth, MAX_REPEATS);
        theirs = timeCsound(repeated(repeats)) - startUp;
      }
      if (theirs < WANTED_SECONDS / 10) {
        return "| | | ends too soon to time |";
      }
      Path csd = repeated(repeats);
      theirs = Math.min(theirs, timeCsound(csd) - startUp);
      double ours = timeWarm(csd);
      ratio = theirs / ours;
      return String.format(
          Locale.ROOT, "%d | %.0f | %.0f | %.2f |", repeats, theirs * 1e3, ours * 1e3, ratio);
    } catch (PieceException | Untimed e) {
      return "| | | " + e.getMessage().lines().findFirst().orElse("") + " |";
    }
  }

  /** The case with its score played so many times over, each as a section. */
  private Path repeated(int times) throws IOException {
    String text = Files.readString(original, ISO_8859_1);
    Matcher score = SCORE.matcher(text);
    if (!score.find()) {
      throw new Untimed("has no plain score");
    }
    String sections = (score.group(1) + "\ns\n").repeat(times) + "\nf 0 0.001\ne\n";
    String csd = score.replaceFirst(Matcher.quoteReplacement(sections));
    return Files.writeString(scratch.resolve("case.csd"), csd, ISO_8859_1);
  }

  /** By Csound's own clock, less its reading of the score, which our compile does beforehand. */
  private double timeCsound(Path csd) throws IOException, InterruptedException {
    Path log = scratch.resolve("log");
    Process csound =
        new ProcessBuilder("csound", "-n", "-d", "-m128", "-+msg_color=0", csd.toString())
            .directory(original.getParent().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    csound.getOutputStream().close();
    if (!csound.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      csound.destroyForcibly().waitFor();
      throw new Untimed("Csound does not finish");
    }
    String said = Files.readString(log, ISO_8859_1);
    return clockAt("performance", said) - clockAt("score sort", said);
  }

  private static double clockAt(String stage, String log) {
    Matcher clock = Pattern.compile("at end of " + stage + ": .*CPU: ([0-9.]+)s").matcher(log);
    if (!clock.find()) {
      throw new Untimed("Csound does not play it");
    }
    return Double.parseDouble(clock.group(1));
  }

  private double timeWarm(Path csd) throws IOException {
    String folder = original.getParent().toString();
    Piece piece =
        Piece.fromFiles(csd)
            .flags(
                "-m0",
                "-j1",
                "--format=double",
                "-h",
                "--env:SSDIR=" + folder,
                "--env:INCDIR=" + folder)
            .compile();
    double best = Double.POSITIVE_INFINITY;
    for (int steady = 0; steady < STEADY_RUNS; ) {
      long compiling = JIT.getTotalCompilationTime();
      double seconds = timeOnce(piece);
      boolean settled = JIT.getTotalCompilationTime() - compiling <= IDLE_JIT_MILLIS;
      steady = settled && seconds > 0.97 * best ? steady + 1 : 0;
      best = Math.min(best, seconds);
    }
    return best;
  }

  /** As a file is rendered. One thread performs, and another throws the samples away. */
  private static double timeOnce(Piece piece) throws IOException {
    long start = System.nanoTime();
    try (Engine engine = piece.start()) {
      engine.renderTo(Path.of("/dev/null"));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static final class Untimed extends RuntimeException {
    private static final long serialVersionUID = 1;

    Untimed(String why) {
      super(why);
    }
  }
}
