package org.notchwork.cli.crosscheck;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.notchwork.audio.SoundReader;
import org.notchwork.lang.source.CsdFile;
import org.notchwork.lang.source.SourceFile;

/** The user's own csound program, run with no input and a time limit. */
public record RealCsound(Path program) implements Judge {
  private static final Pattern OPTIONS = Pattern.compile("(?s)(?<=<CsOptions>).*?(?=</CsOptions>)");

  /** Flags that open a device or write a file. Csound has no flag that takes them back. */
  private static final Pattern LIVE =
      Pattern.compile(
          "(?<!\\S)((-i\\s*|--input=)(adc|devaudio)\\S*|-[MQLO]\\s*\\S+|--logfile\\S*|--\\w+-sorted-score\\S*|--midi-device\\S*|-\\+rt\\S*|--realtime|--sched\\S*)");

  private static final Pattern PLAIN_EMBEDDED_FILE = Pattern.compile("(?m)^\\s*<CsFile\\s");

  public static Optional<RealCsound> onPath(Map<String, String> environment) {
    return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(Path.of(folder, "csound"), Path.of(folder, "csound.exe")))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(RealCsound::new);
  }

  @Override
  public Rendering render(Take take, Path target, Duration limit) throws IOException {
    PieceFiles piece = take.piece();
    Files.deleteIfExists(target);
    if (PLAIN_EMBEDDED_FILE
        .matcher(Files.readString(piece.paths().get(0), StandardCharsets.ISO_8859_1))
        .find()) {
      return new Rendering(
          null, "Csound was not run, since it fills the disk at a <CsFile> section", 0);
    }
    List<String> command = new ArrayList<>(List.of(program.toAbsolutePath().toString()));
    command.addAll(take.flags());
    command.addAll(
        List.of("-d", "-W", "--format=double", "-+msg_color=0", "-o", target.toString()));
    command.add(copyIfChanged(take, target).toAbsolutePath().toString());
    piece.paths().stream().skip(1).forEach(score -> command.add(score.toAbsolutePath().toString()));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(take.folder().toFile())
            .redirectErrorStream(true)
            .start();
    try {
      process.getOutputStream().close();
      CsoundLog log = new CsoundLog(process.getInputStream(), take.messages());
      log.start();
      boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      double seconds = (System.nanoTime() - start) * 1e-9;
      if (!ended) {
        return new Rendering(
            null, "Csound was stopped after " + limit.toMillis() / 1000.0 + " s", seconds);
      }
      log.join(limit.toMillis() + 1);
      String crash = log.crash(process.exitValue());
      if (crash != null) {
        return new Rendering(null, "Csound crashed (" + crash + ")", seconds);
      }
      // After failed notes Csound exits with their number, yet has written the sound.
      long frames = framesIn(target);
      return new Rendering(
          frames < 0 ? null : target,
          frames > 0 ? "" : log.complaint(process.exitValue()),
          seconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** At most 1, or -1 if it is no sound file. */
  static long framesIn(Path file) {
    try (SoundReader reader = SoundReader.open(file)) {
      return reader.skip(1);
    } catch (IOException e) {
      return -1;
    }
  }

  /** The .csd or .orc itself, or a copy with another orchestra or without its real-time flags. */
  private static Path copyIfChanged(Take take, Path target) throws IOException {
    Path file = take.piece().paths().get(0);
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    String orchestra = take.orchestra();
    String changed = text;
    if (orchestra != null) {
      changed = new String(orchestra.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }
    if (take.piece().paths().size() == 1) {
      if (orchestra != null) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        String own = CsdFile.parse(SourceFile.of("", lines)).orchestra().text();
        int at = lines.indexOf("<CsInstruments>" + own) + "<CsInstruments>".length();
        changed =
            lines.substring(0, at) + "\n" + changed + "\n" + lines.substring(at + own.length());
      }
      changed =
          OPTIONS
              .matcher(changed)
              .replaceFirst(
                  found -> Matcher.quoteReplacement(LIVE.matcher(found.group()).replaceAll("")));
    }
    if (changed.equals(text)) {
      return file;
    }
    Path folder = Files.createDirectories(target.resolveSibling("copy"));
    return Files.writeString(
        folder.resolve(file.getFileName()), changed, StandardCharsets.ISO_8859_1);
  }
}
