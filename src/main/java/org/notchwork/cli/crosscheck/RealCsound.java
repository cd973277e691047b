package org.notchwork.cli.crosscheck;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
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
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SoundReader;

/** The user's own csound program, run in the piece's folder with no input and a time limit. */
public record RealCsound(Path program) implements Judge {
  private static final Pattern OPTIONS = Pattern.compile("(?s)(?<=<CsOptions>).*?(?=</CsOptions>)");

  /** Flags that open a device. Csound has no flag that takes them back. */
  private static final Pattern LIVE =
      Pattern.compile(
          "(?<!\\S)((-i\\s*|--input=)(adc|devaudio)\\S*|-[MQL]\\s*\\S+|--midi-device\\S*|-\\+rt\\S*|--realtime|--sched\\S*)");

  private static final Pattern PLAIN_EMBEDDED_FILE = Pattern.compile("(?m)^\\s*<CsFile\\s");

  private static final Pattern COMPLAINT =
      Pattern.compile("(?i).*(error|cannot|could not|failed).*");

  /** Csound catches a fatal signal, names it so, closes its file as if whole, and exits with 1. */
  private static final Pattern CAUGHT_SIGNAL = Pattern.compile("(?m)^csound command: (.+)");

  private static final int LOG_BYTES_READ = 1 << 16;

  public static Optional<RealCsound> onPath(Map<String, String> environment) {
    return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(Path.of(folder, "csound"), Path.of(folder, "csound.exe")))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(RealCsound::new);
  }

  @Override
  public Rendering render(PieceFiles piece, Path target, Duration limit) throws IOException {
    Path log = target.resolveSibling("csound.log");
    Files.deleteIfExists(target);
    if (PLAIN_EMBEDDED_FILE
        .matcher(Files.readString(piece.paths().get(0), StandardCharsets.ISO_8859_1))
        .find()) {
      return new Rendering(
          null, "Csound was not run, since it fills the disk at a <CsFile> section", 0);
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toAbsolutePath().toString(),
                "-d",
                "-W",
                "--format=double",
                "-+msg_color=0",
                "-o",
                target.toString()));
    for (Path file : piece.paths()) {
      command.add(
          (piece.paths().size() == 1 ? offline(file, target) : file).toAbsolutePath().toString());
    }
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(piece.folder().toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      double seconds = (System.nanoTime() - start) * 1e-9;
      if (!ended) {
        return new Rendering(
            null, "Csound was stopped after " + limit.toMillis() / 1000.0 + " s", seconds);
      }
      String crash = crashIn(log, process.exitValue());
      if (crash != null) {
        return new Rendering(null, "Csound crashed (" + crash + ")", seconds);
      }
      // After failed notes Csound exits with their number, yet has written the sound.
      return holdsSound(target)
          ? new Rendering(target, "", seconds)
          : new Rendering(null, complaintIn(log, process.exitValue()), seconds);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  /** The signal that ended Csound, if one did. */
  private static @Nullable String crashIn(Path log, int status) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - LOG_BYTES_READ));
      Matcher caught = CAUGHT_SIGNAL.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      if (status != 0 && caught.find()) {
        return caught.group(1);
      }
    }
    return status > 128 && status < 160 ? "signal " + (status - 128) : null;
  }

  private static boolean holdsSound(Path file) {
    try (SoundReader reader = SoundReader.open(file)) {
      return reader.skip(1) > 0;
    } catch (IOException e) {
      return false;
    }
  }

  /** The file itself, or a copy without its real-time flags. */
  private static Path offline(Path csd, Path target) throws IOException {
    String text = Files.readString(csd, StandardCharsets.ISO_8859_1);
    String changed =
        OPTIONS
            .matcher(text)
            .replaceFirst(
                found -> Matcher.quoteReplacement(LIVE.matcher(found.group()).replaceAll("")));
    return changed.equals(text)
        ? csd
        : Files.writeString(
            target.resolveSibling("offline.csd"), changed, StandardCharsets.ISO_8859_1);
  }

  private static String complaintIn(Path log, int status) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      return new String(in.readNBytes(LOG_BYTES_READ), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> COMPLAINT.matcher(line).matches() && !line.startsWith("0 errors"))
          .map(line -> line.replaceAll("\\e\\[[0-9;]*m|\\p{Cntrl}", "").strip())
          .findFirst()
          .orElse("Csound wrote no sound, and exited with " + status);
    }
  }
}
