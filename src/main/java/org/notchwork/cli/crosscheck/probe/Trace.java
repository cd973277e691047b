package org.notchwork.cli.crosscheck.probe;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.crosscheck.probe.Printout.Reading;
import org.notchwork.cli.crosscheck.probe.Probe.Role;

/** Two sides' readings side by side, in the order of performance. */
public final class Trace {
  /** An error up to this share of a probe's scale is rounding. */
  public static final double ROUNDING = 1e-13;

  /** An input's error is not held to explain one that is more than this many times as large. */
  public static final double MOST_GAIN = 1e6;

  private final Plan plan;
  private final List<Reading> csound;
  private final List<Reading> ours;
  private final Map<Probe, Double> scales;

  /** How many readings come before the sides first run different things. */
  private final int inStep;

  public Trace(Plan plan, Printout csound, Printout ours, Map<Probe, Double> scales) {
    this.plan = plan;
    this.csound = csound.readings();
    this.ours = ours.readings();
    this.scales = scales;
    int at = 0;
    while (at < Math.min(this.csound.size(), this.ours.size())
        && this.csound.get(at).probe == this.ours.get(at).probe) {
      at++;
    }
    inStep = at;
  }

  /** Whether the sides were still in step when the probes had printed all that they may. */
  public boolean isCut() {
    return inStep >= Script.MOST_LINES;
  }

  public int inStep() {
    return inStep;
  }

  public @Nullable Reading csound(int at) {
    return at < csound.size() ? csound.get(at) : null;
  }

  public @Nullable Reading ours(int at) {
    return at < ours.size() ? ours.get(at) : null;
  }

  public Probe probe(int at) {
    return ours.get(at).probe;
  }

  public double error(int at) {
    Reading a = csound.get(at);
    Reading b = ours.get(at);
    if (a.probe.role == Role.MARK) {
      return 0;
    }
    double apart =
        Math.max(Survey.distance(a.value(0), b.value(0)), Survey.distance(a.value(1), b.value(1)));
    return apart == 0
        ? 0
        : Math.min(
            1,
            apart
                / Math.max(scales.getOrDefault(a.probe, Double.MIN_NORMAL), Math.abs(b.value(0))));
  }

  /** The first reading that is beyond its probe's limit; else where the sides part; else -1. */
  public int firstBeyond(Map<Probe, Double> limits) {
    for (int at = 0; at < inStep; at++) {
      if (error(at) > limits.getOrDefault(probe(at), Double.POSITIVE_INFINITY)) {
        return at;
      }
    }
    return inStep < Math.max(csound.size(), ours.size()) ? inStep : -1;
  }

  /** Goes back from a reading for as long as the error was already in what its statement read. */
  public int sourceOf(int reading, Flow flow, Set<Probe> suspects) {
    int found = reading;
    Set<Site> sources = flow.sourcesOf(probe(found).site);
    Set<Probe> superseded = new HashSet<>();
    for (int at = reading - 1; at >= 0; at--) {
      Probe probe = probe(at);
      if (superseded.add(probe)
          && sources.contains(probe.site)
          && suspects.contains(probe)
          && error(at) > Math.max(ROUNDING, error(found) / MOST_GAIN)) {
        found = at;
        sources = flow.sourcesOf(probe.site);
        superseded.clear();
      }
    }
    return found;
  }

  /** The last reading before {@code end} of such a probe, or -1. */
  public int last(int end, Predicate<Probe> wanted) {
    int at = Math.min(end, ours.size()) - 1;
    while (at >= 0 && !wanted.test(probe(at))) {
      at--;
    }
    return at;
  }

  /** The probes that differ at all before a reading. */
  public List<Probe> unequalBefore(int end) {
    return IntStream.range(0, Math.min(end, inStep))
        .filter(at -> error(at) > 0)
        .mapToObj(this::probe)
        .toList();
  }

  /** The period from which a copy must watch to see this reading. */
  public long periodOf(int reading) {
    int mark = last(reading, probe -> probe.marksANote() && !probe.atInit);
    return mark < 0 ? plan.from() : (long) ours.get(mark).value(0);
  }

  /** Where the sides part: the condition that sent one of them another way, if one did. */
  public @Nullable Reading fork() {
    int before = inStep == 0 ? -1 : probe(inStep - 1).site.start;
    Reading chosen = null;
    long nearest = Long.MAX_VALUE;
    for (Reading next : new Reading[] {ours(inStep), csound(inStep)}) {
      if (next != null && next.probe.site.kind == Site.Kind.BRANCH) {
        // The nearest one ahead, or else the innermost loop.
        long ahead = next.probe.site.start - before;
        long rank = ahead > 0 ? ahead : Integer.MAX_VALUE - ahead;
        chosen = rank < nearest ? next : chosen;
        nearest = Math.min(rank, nearest);
      }
    }
    return chosen;
  }
}
