package org.notchwork.cli.crosscheck.probe;

import java.util.List;
import java.util.Map;

/**
 * What one probed copy watches, and when. Times are in control periods.
 *
 * @param probes in the order of their sites
 * @param step the length of a survey's windows, of which {@code until - from} holds a whole number
 * @param stop when the performance is ended, which is not before {@code until}
 * @param nudges factors by which some of the probes change the variables that they watch
 */
public record Plan(
    Mode mode,
    List<Probe> probes,
    long from,
    long step,
    long until,
    long stop,
    Map<Probe, Double> nudges) {

  /** How much is printed. */
  public enum Mode {
    /** For each probe and window, how often it ran and the sums of what it saw. */
    SURVEY,
    /** A line whenever a probe runs, with a digest for a block of samples. */
    TRACE,
    /** The same, with a line for each sample. */
    CLOSE_UP
  }

  public static Plan survey(List<Probe> probes, long from, long until, long mostWindows) {
    long step = Math.max(1, (until - from + mostWindows - 1) / mostWindows);
    long end = from + (until - from + step - 1) / step * step;
    return new Plan(Mode.SURVEY, probes, from, step, end, end, Map.of());
  }

  public static Plan of(Mode mode, List<Probe> probes, long from, long until, long stop) {
    return new Plan(mode, probes, from, until - from, until, Math.max(until, stop), Map.of());
  }

  /** The first windows of this survey, with other probes. */
  public Plan nudging(List<Probe> watched, int windows, Map<Probe, Double> factors) {
    return new Plan(mode, watched, from, step, startOf(windows), startOf(windows), factors);
  }

  public int windows() {
    return (int) ((until - from) / step);
  }

  public long startOf(int window) {
    return from + window * step;
  }
}
