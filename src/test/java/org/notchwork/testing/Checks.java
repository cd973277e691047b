package org.notchwork.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.SoundReader;
import org.notchwork.audio.SoundWriter;
import org.notchwork.cli.crosscheck.CrossCheck;
import org.notchwork.cli.crosscheck.Judge;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.cli.crosscheck.PieceFiles;
import org.notchwork.cli.crosscheck.RealCsound;

/** Puts the crosscheck harness behind the tests. */
public final class Checks {
  public static final double NULL_DB = -120;

  private Checks() {}

  /** Skips the test where there is no Csound. */
  public static Judge liveCsound() {
    Optional<RealCsound> csound = RealCsound.onPath(System.getenv());
    Assumptions.assumeTrue(csound.isPresent(), "csound is not on the PATH");
    return csound.orElseThrow();
  }

  public static Outcome outcome(Judge judge, double toleranceDb, Path... files) throws IOException {
    return outcome(judge, toleranceDb, Duration.ofSeconds(120), files);
  }

  public static Outcome outcome(Judge judge, double toleranceDb, Duration limit, Path... files)
      throws IOException {
    try (CrossCheck check =
        new CrossCheck(judge, limit, OptionalDouble.of(toleranceDb), Map.of())) {
      return check.check(PieceFiles.find(List.of(files)).get(0));
    }
  }

  public static Outcome assertNulls(Judge judge, double toleranceDb, Path... files)
      throws IOException {
    Outcome outcome = outcome(judge, toleranceDb, files);
    assertThat(outcome.status())
        .as("%s: %.1f dB %s", outcome.piece(), outcome.residualDb(), outcome.explanation())
        .isIn(Outcome.Status.MATCH, Outcome.Status.SILENT);
    return outcome;
  }

  public static String csd(String flags, String orchestra, String score) {
    return "<CsoundSynthesizer>\n<CsOptions>\n%s\n</CsOptions>\n<CsInstruments>\n%s\n</CsInstruments>\n<CsScore>\n%s\n</CsScore>\n</CsoundSynthesizer>\n"
        .formatted(flags, orchestra, score);
  }

  public static double[] samplesOf(Path file) throws IOException {
    try (SoundReader reader = SoundReader.open(file)) {
      return samplesOf(reader);
    }
  }

  /** Reads in steps that fit no codec's blocks. */
  public static double[] samplesOf(SoundReader reader) throws IOException {
    DoubleStream.Builder all = DoubleStream.builder();
    double[] block = new double[700 * reader.format().channels()];
    for (int got = reader.read(block, 700); got > 0; got = reader.read(block, 700)) {
      Arrays.stream(block, 0, got * reader.format().channels()).forEach(all);
    }
    return all.build().toArray();
  }

  public static Path write(Path file, SoundFormat format, double[] samples) throws IOException {
    try (SoundWriter writer = SoundWriter.create(file, format)) {
      writer.write(samples, samples.length / format.channels());
      writer.commit();
    }
    return file;
  }

  /** Runs another program to its end, and returns all that it printed. */
  public static String run(Object... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  /** Skips the test where the program is missing. */
  public static void assumeInstalled(String program) {
    Assumptions.assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not on the PATH");
  }
}
