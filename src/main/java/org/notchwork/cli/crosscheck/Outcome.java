package org.notchwork.cli.crosscheck;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.analysis.NullTest;

/**
 * What became of one piece. A time is NaN if that side was not run.
 *
 * @param details why it does not match, and what went wrong in our render, in words
 * @param sounding the notes at the first difference
 * @param printed what the piece printed in our render
 * @param cause of a mismatch, if it was looked for
 * @param sounds there until the next piece is checked
 */
public record Outcome(
    String piece,
    Status status,
    List<String> details,
    List<String> sounding,
    String printed,
    double ourSeconds,
    double csoundSeconds,
    @Nullable Sounds sounds,
    @Nullable Cause cause) {

  /** The verdict. */
  public enum Status {
    MATCH("match"),
    MISMATCH("mismatch"),
    /** Both sides agree, but on silence, which shows nothing. */
    SILENT("silent"),
    UNSUPPORTED("unsupported"),
    FAILED_IN_CSOUND("failed in Csound"),
    NOT_REPEATABLE("not repeatable");

    private final String words;

    Status(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** The two renders, and how they compare. */
  public record Sounds(Path reference, Path ours, NullTest test) {}

  public double residualDb() {
    return sounds == null ? Double.NaN : sounds.test().residualDb();
  }

  /** The details, then the notes. */
  public List<String> explanation() {
    return Stream.concat(details.stream(), sounding.stream().map(note -> "sounding then: " + note))
        .toList();
  }
}
