package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.notchwork.analysis.NullTest;
import org.notchwork.cli.crosscheck.ProbedRenders.Pair;
import org.notchwork.cli.crosscheck.probe.Orchestra;
import org.notchwork.cli.crosscheck.probe.Plan;
import org.notchwork.cli.crosscheck.probe.Printout;
import org.notchwork.cli.crosscheck.probe.Probe;
import org.notchwork.cli.crosscheck.probe.Site;
import org.notchwork.cli.crosscheck.probe.Survey;
import org.notchwork.cli.crosscheck.probe.Trace;
import org.notchwork.render.Compiled;

/**
 * Finds the first statement whose result differs.
 *
 * <p>A survey sums every result over windows of time, up to just after the sounds part. Statements
 * whose errors stay small are cleared. Finer surveys narrow the first window in which one of the
 * rest goes wrong, until it is short enough to trace line by line. If last bits differed before
 * that, our side is nudged by as much, to see whether that alone does the harm.
 */
final class Search {
  private static final int MOST_SUMS = 40_000;
  private static final int MOST_WINDOWS = 400;
  private static final int FEWEST_WINDOWS = 16;
  private static final int MOST_TRACED = 30_000;

  /** How long errors are given to show their size, after the sounds part. */
  private static final double AFTERMATH_SECONDS = 0.05;

  /* Errors as shares of a probe's scale. */
  private static final double LEAST_SUSPECT = 1e-10;
  private static final double ALWAYS_SUSPECT = 1e-6;
  private static final double ALWAYS_WRONG = 1e-8;
  private static final double NUDGE = 0x1p-51;

  /** The search cannot go on, for the reason in the message. */
  private static final class Stuck extends Exception {
    private static final long serialVersionUID = 1L;

    Stuck(String reason) {
      super(reason);
    }
  }

  private record Found(Trace trace, int at) {}

  private final Compiled piece;
  private final Orchestra orchestra;
  private final ProbedRenders renders;
  private final NullTest test;
  private final double rate;
  private final long partingFrame;
  private final long parting;
  private final long horizon;
  private final Set<Site> busy = new HashSet<>();
  private List<Probe> probes;
  private Map<Probe, Double> scales = Map.of();

  Search(
      Compiled piece,
      Orchestra orchestra,
      ProbedRenders renders,
      NullTest test,
      long partingFrame) {
    this.piece = piece;
    this.orchestra = orchestra;
    this.renders = renders;
    this.test = test;
    this.partingFrame = partingFrame;
    rate = piece.setup().controlRate();
    parting = partingFrame / piece.setup().ksmps() + renders.skippedPeriods();
    horizon = parting + Math.max(4, Math.round(AFTERMATH_SECONDS * rate));
    probes = orchestra.probes();
  }

  Cause run() throws IOException {
    try {
      Pair first = survey(0, horizon);
      if (!first.holds() && first.ours().holds() && renders.csoundCameToAgree(partingFrame + 1)) {
        Pair rewritten = first;
        first = fewerProbes(first, Probe::rewrites);
        if (first.holds()) {
          return curedByRewriting(rewritten);
        }
      }
      first =
          fewerProbes(first, probe -> !probe.type.isNumeric() || probe.role == Probe.Role.TABLE);
      first = fewerProbes(first, Probe::rewrites);
      return follow(compared(first));
    } catch (Stuck stuck) {
      return Cause.unknown(String.valueOf(stuck.getMessage()));
    }
  }

  private Pair fewerProbes(Pair before, Predicate<Probe> dropped) throws IOException {
    if (before.holds() || probes.stream().noneMatch(dropped)) {
      return before;
    }
    probes = probes.stream().filter(dropped.negate()).toList();
    return survey(0, horizon);
  }

  private Pair survey(long from, long until) throws IOException {
    List<Probe> summed = probes.stream().filter(probe -> probe.role != Probe.Role.PASSED).toList();
    int windows = Math.max(FEWEST_WINDOWS, Math.min(MOST_WINDOWS, MOST_SUMS / (summed.size() + 1)));
    return renders.both(
        Plan.survey(summed, from, until, windows), "surveying " + during(from, until));
  }

  private String during(long from, long until) {
    return String.format(Locale.ROOT, "%.4f to %.4f s", from / rate, until / rate);
  }

  private Survey compared(Pair pair) throws Stuck {
    if (!pair.holds()) {
      throw new Stuck(pair.flaw());
    }
    Survey survey = between(pair.plan(), pair.csound().printout(), pair.ours().printout());
    scales = survey.scales();
    busy.addAll(survey.busy());
    return survey;
  }

  private Survey between(Plan plan, Printout one, Printout other) {
    return new Survey(plan, one, other, scales, piece.setup().fullScale());
  }

  private Cause follow(Survey whole) throws IOException, Stuck {
    Survey survey = whole;
    Map<Probe, Double> limits = suspects(survey);
    while (limits.isEmpty() && survey.closed() > 0 && openFrom(survey) <= parting) {
      survey = compared(survey(openFrom(survey), horizon));
      limits = suspects(survey);
    }
    Found found;
    if (limits.isEmpty()) {
      for (Probe probe : probes) {
        limits.put(probe, ALWAYS_WRONG);
      }
      found =
          trace(
              Math.min(openFrom(survey), parting - renders.skippedPeriods()), parting + 1, limits);
    } else {
      found = narrow(survey, limits);
    }
    Witness witness = new Witness(piece, orchestra, renders, horizon);
    if (found.at() < 0) {
      return witness.ofOutput(found.trace());
    }
    boolean inStep = found.at() < found.trace().inStep();
    int at =
        inStep ? found.trace().sourceOf(found.at(), orchestra.flow(), limits.keySet()) : found.at();
    Printout.Reading fork = found.trace().fork();
    Probe wrong = inStep ? found.trace().probe(at) : fork == null ? null : fork.probe;
    Cause grown =
        wrong == null
            ? null
            : grownFromLess(wrong, new Found(found.trace(), at), survey, limits, witness);
    return grown != null ? grown : witness.of(found.trace(), at, Cause.Kind.DIFFERENCE, List.of());
  }

  private static long openFrom(Survey survey) {
    return survey.plan().startOf(survey.closed());
  }

  /** The probes whose errors come to matter, each with the error at which it counts as wrong. */
  private Map<Probe, Double> suspects(Survey survey) {
    Map<Probe, Double> worst = new HashMap<>();
    probes.forEach(probe -> worst.put(probe, survey.worst(probe, survey.closed())));
    double largest = worst.values().stream().mapToDouble(error -> error).max().orElse(0);
    double least = Math.max(LEAST_SUSPECT, Math.min(ALWAYS_SUSPECT, largest * 1e-5));
    Map<Probe, Double> limits = new HashMap<>();
    Deque<Probe> open = new ArrayDeque<>();
    probes.stream().filter(probe -> worst.getOrDefault(probe, 0.0) > least).forEach(open::add);
    Set<Probe> seen = new LinkedHashSet<>(open);
    while (!open.isEmpty()) {
      Probe probe = open.pop();
      double explains = Math.max(Trace.ROUNDING, worst.getOrDefault(probe, 0.0) / Trace.MOST_GAIN);
      limits.put(probe, Math.min(ALWAYS_WRONG, explains));
      for (Site source : orchestra.flow().sourcesOf(probe.site)) {
        source.probes().stream()
            .filter(other -> worst.getOrDefault(other, 0.0) > Math.max(LEAST_SUSPECT, explains))
            .filter(seen::add)
            .forEach(open::add);
      }
    }
    return limits;
  }

  /** A window's sums dilute an error that starts near its end, so the one before is taken too. */
  private Found narrow(Survey wide, Map<Probe, Double> limits) throws IOException, Stuck {
    Survey survey = wide;
    while (true) {
      Plan plan = survey.plan();
      int window = survey.firstBeyond(limits);
      int before = Math.max(0, (window < 0 ? survey.closed() : window) - 1);
      long from = plan.startOf(before);
      long until = window < 0 ? plan.until() : plan.startOf(window + 1);
      if (plan.step() == 1
          || until - from >= plan.until() - plan.from()
          || (window >= 0 && survey.runs(before) + survey.runs(window) <= MOST_TRACED)) {
        return trace(from, until, limits);
      }
      survey = compared(survey(from, until));
    }
  }

  private Found trace(long from, long until, Map<Probe, Double> limits) throws IOException, Stuck {
    Set<Site> cleared = new HashSet<>(busy);
    limits.keySet().forEach(probe -> cleared.remove(probe.site));
    List<Probe> traced =
        probes.stream()
            .filter(probe -> probe.marksANote() || !cleared.contains(probe.site))
            .toList();
    Plan plan = Plan.of(Plan.Mode.TRACE, traced, from, until, until);
    Pair pair = renders.both(plan, "tracing " + during(from, until));
    if (!pair.holds()) {
      throw new Stuck(pair.flaw());
    }
    Trace trace = new Trace(plan, pair.csound().printout(), pair.ours().printout(), scales);
    int first = trace.firstBeyond(limits);
    if (trace.isCut() && (first < 0 || first == trace.inStep())) {
      throw new Stuck("too many statements run from " + during(from, until) + " to trace them all");
    }
    return new Found(trace, first);
  }

  /** Null unless the error grew out of smaller ones, in this statement or in what feeds it. */
  private @Nullable Cause grownFromLess(
      Probe wrong, Found found, Survey survey, Map<Probe, Double> limits, Witness witness)
      throws IOException, Stuck {
    int window = survey.firstBeyond(limits);
    Set<Site> upstream = orchestra.flow().upstreamOf(wrong.site);
    Set<Probe> unequal = new LinkedHashSet<>(found.trace().unequalBefore(found.at()));
    probes.stream().filter(probe -> survey.worst(probe, window - 1) > 0).forEach(unequal::add);
    unequal.removeIf(probe -> !upstream.contains(probe.site));
    if (window < 0
        || unequal.isEmpty()
        || !(growsGradually(wrong, survey) || nudgeDoesAsMuch(wrong, unequal, survey, window))) {
      return null;
    }
    Map<Probe, Double> exact = new HashMap<>();
    unequal.forEach(probe -> exact.put(probe, 0.0));
    Found origin = narrow(survey, exact);
    if (origin.at() < 0 || origin.at() >= origin.trace().inStep()) {
      origin = new Found(found.trace(), found.trace().firstBeyond(exact));
    }
    if (origin.at() < 0 || origin.at() >= origin.trace().inStep()) {
      throw new Stuck(
          "the piece amplifies last bits at line "
              + wrong.site.position.line()
              + ", but where they first differ was not found");
    }
    double size = origin.trace().error(origin.at());
    double began = origin.trace().periodOf(origin.at()) / rate;
    double parted = partingFrame / piece.setup().sampleRate();
    double decibels = test.toleranceDb() - 20 * Math.log10(size);
    List<String> remarks = new ArrayList<>();
    remarks.add(
        String.format(
            Locale.ROOT,
            "it differs by %.1e of its size, and the piece amplifies that, at %s:%d (%s)",
            size,
            wrong.site.position.file(),
            wrong.site.position.line(),
            wrong.site.opcode));
    remarks.add(
        parted - began > 2 / rate && decibels > 0
            ? String.format(
                Locale.ROOT,
                "it grows by %.0f dB in %.3f s, or %.1f dB a second, to reach the tolerance at %.6f s",
                decibels,
                parted - began,
                decibels / (parted - began),
                parted)
            : String.format(Locale.ROOT, "it reaches the tolerance at once, at %.6f s", parted));
    Cause.Kind kind = size <= Trace.ROUNDING ? Cause.Kind.ROUNDING : Cause.Kind.DIFFERENCE;
    return witness.of(origin.trace(), origin.at(), kind, remarks);
  }

  /** From rounding upward, with no leap from one window to the next. */
  private static boolean growsGradually(Probe probe, Survey survey) {
    double reached = 0;
    for (int window = 0; window < survey.closed() && reached < ALWAYS_SUSPECT; window++) {
      double error = survey.error(probe, window);
      if (error > Math.max(Trace.ROUNDING, 100 * reached) || (reached == 0 && error > 1e-15)) {
        return false;
      }
      reached = Math.max(reached, error);
    }
    return reached > 0;
  }

  /** Whether we part from ourselves nearly as far, when those values move by two last bits. */
  private boolean nudgeDoesAsMuch(Probe wrong, Set<Probe> unequal, Survey survey, int window)
      throws IOException {
    List<Probe> moved = unequal.stream().filter(Probe::isVariable).toList();
    if (moved.isEmpty()) {
      return false;
    }
    List<Probe> watched = probes.stream().filter(p -> p == wrong || unequal.contains(p)).toList();
    int end = Math.min(window + 2, survey.plan().windows());
    String purpose = "trying whether last bits explain it";
    Plan still = survey.plan().nudging(watched, end, Map.of());
    Printout unmoved = renders.oursAlone(still, purpose);
    for (double factor : new double[] {1 + NUDGE, 1 - NUDGE}) {
      Map<Probe, Double> nudges = new HashMap<>();
      moved.forEach(probe -> nudges.put(probe, factor));
      Printout nudged = renders.oursAlone(survey.plan().nudging(watched, end, nudges), purpose);
      double harm = between(still, unmoved, nudged).worst(wrong, end);
      if (harm > 0 && harm >= survey.worst(wrong, end) / 100) {
        return true;
      }
    }
    return false;
  }

  /**
   * Csound agrees with us once some arguments are computed on lines of their own. Halving the
   * statements that were rewritten finds the one that it reads otherwise.
   */
  private Cause curedByRewriting(Pair rewritten) throws IOException {
    List<Probe> all = rewritten.plan().probes();
    List<Site> sites = all.stream().filter(Probe::rewrites).map(p -> p.site).distinct().toList();
    while (sites.size() > 1) {
      List<Site> half = sites.subList(0, sites.size() / 2);
      List<Probe> parts = all.stream().filter(p -> p.rewrites() && half.contains(p.site)).toList();
      renders.csoundAlone(
          Plan.of(Plan.Mode.TRACE, parts, parting + 1, parting + 2, 0),
          "rewriting " + half.size() + " of the statements");
      sites =
          renders.csoundCameToAgree(partingFrame + 1)
              ? half
              : sites.subList(half.size(), sites.size());
    }
    Site site = sites.get(0);
    List<Probe> parts = all.stream().filter(p -> p.rewrites() && p.site == site).toList();
    renders.csoundAlone(
        Plan.of(Plan.Mode.TRACE, parts, parting + 1, parting + 2, 0), "rewriting one statement");
    if (!renders.csoundCameToAgree(partingFrame + 1)) {
      return Cause.unknown(rewritten.flaw());
    }
    Plan plan = rewritten.plan();
    Map<Probe, Double> ran = new HashMap<>();
    parts.forEach(probe -> ran.put(probe, 0.0));
    int window = between(plan, rewritten.ours().printout(), new Printout(plan)).firstBeyond(ran);
    List<Probe> watched = all.stream().filter(p -> p.marksANote() || parts.contains(p)).toList();
    long from = window < 0 ? parting : plan.startOf(window);
    Plan near = Plan.of(Plan.Mode.TRACE, watched, from, from + plan.step(), 0);
    Printout ours = renders.oursAlone(near, "tracing " + during(from, near.until()));
    return new Witness(piece, orchestra, renders, horizon)
        .ofRewritten(new Trace(near, ours, ours, scales), site);
  }
}
