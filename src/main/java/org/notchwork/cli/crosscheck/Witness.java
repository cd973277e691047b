package org.notchwork.cli.crosscheck;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.crosscheck.probe.Orchestra;
import org.notchwork.cli.crosscheck.probe.Plan;
import org.notchwork.cli.crosscheck.probe.Printout.Reading;
import org.notchwork.cli.crosscheck.probe.Probe;
import org.notchwork.cli.crosscheck.probe.Probe.Role;
import org.notchwork.cli.crosscheck.probe.Site;
import org.notchwork.cli.crosscheck.probe.Trace;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Position;
import org.notchwork.render.Compiled;

/** Turns a place in a trace into a cause: its line, its note, and its values seen close up. */
record Witness(Compiled piece, Orchestra orchestra, ProbedRenders renders, long horizon) {
  /** What a statement was given and what it gave, at the sample where that first differs. */
  private record CloseUp(String opcode, int sample, List<Cause.Value> values) {}

  Cause of(Trace trace, int at, Cause.Kind kind, List<String> remarks) throws IOException {
    if (at >= trace.inStep()) {
      return ofParting(trace);
    }
    Probe probe = trace.probe(at);
    Site site = probe.site;
    List<Cause.Value> values = List.of(valueAt(trace, at));
    if (site.kind == Site.Kind.NOTE) {
      return ofNote(markBefore(trace, at), values, "the note starts with another " + probe.name);
    }
    if (site.kind == Site.Kind.TABLE) {
      return ofTable(probe, "the table's contents differ");
    }
    List<String> all = new ArrayList<>(remarks);
    int call =
        trace.last(at, other -> other.role == Role.MARK && other.site.calls(probe.site.owner));
    if (site.opcode.equals("xin") && call >= 0) {
      all.add(site.owner + " receives another " + probe.name);
      site = trace.probe(call).site;
    } else if (call >= 0) {
      all.add(
          "it is in opcode "
              + site.owner
              + ", called at "
              + lineOf(trace.probe(call).site.position));
    }
    if (probe.role == Role.TABLE) {
      all.add("the table's contents differ");
    }
    double least = kind == Cause.Kind.ROUNDING ? 0 : Trace.ROUNDING;
    CloseUp seen = closeUp(site, probe.atInit, trace.periodOf(at), least);
    if (site != probe.site && seen.values().isEmpty()) {
      Cause.Value got = values.get(0);
      seen =
          new CloseUp(
              probe.site.owner,
              0,
              List.of(new Cause.Value(true, got.name(), got.csound(), got.ours())));
    }
    return at(trace, at, site, kind, seen, all);
  }

  private static Cause ofTable(Probe table, String remark) {
    double seconds = Double.parseDouble(table.name.split(" ")[1]);
    return new Cause(
        Cause.Kind.DIFFERENCE,
        table.site.position,
        "f",
        "",
        "",
        seconds,
        List.of(),
        List.of(remark));
  }

  /** The sides run different statements from here on. */
  private Cause ofParting(Trace trace) throws IOException {
    int at = trace.inStep();
    Reading ours = trace.ours(at);
    Reading theirs = trace.csound(at);
    Reading fork = trace.fork();
    if (fork != null) {
      Site site = fork.probe.site;
      String remark = "the condition sends the two sides different ways";
      return at(
          trace,
          at,
          site,
          Cause.Kind.DIFFERENCE,
          new CloseUp(site.opcode, 0, lastInputs(trace, site)),
          List.of(remark));
    }
    Reading alone = rank(ours) <= rank(theirs) ? ours : theirs;
    if (alone == null) {
      return Cause.unknown("the two sides' traces could not be compared");
    }
    String where = alone == ours ? "here, but not in Csound" : "in Csound, but not here";
    if (alone.probe.marksANote()) {
      return ofNote(
          alone,
          List.of(),
          "the note " + (alone.probe.atInit ? "starts" : "sounds") + " at this time " + where);
    }
    Site site = alone.probe.site;
    if (site.kind == Site.Kind.TABLE) {
      return ofTable(alone.probe, "the table is made " + where);
    }
    return at(
        trace,
        at,
        site,
        Cause.Kind.DIFFERENCE,
        new CloseUp(site.opcode, 0, List.of()),
        List.of("the note gets past this statement " + where));
  }

  /** What one side does alone comes first: the rest of a note, a new note, or an earlier one. */
  private double rank(@Nullable Reading next) {
    if (next == null || !next.probe.marksANote()) {
      return next == null
          ? Double.POSITIVE_INFINITY
          : next.probe.site.kind == Site.Kind.TABLE ? -2 : -1;
    }
    double period =
        next.probe.atInit ? Math.rint(next.value(0) * piece.setup().controlRate()) : next.value(0);
    return period + (next.probe.atInit ? 0 : 1 - 1 / (2 + Math.abs(next.value(1))));
  }

  private static List<Cause.Value> lastInputs(Trace trace, Site site) {
    List<Cause.Value> values = new ArrayList<>();
    for (String name : site.inputNames()) {
      int at =
          trace.last(
              trace.inStep(),
              probe ->
                  probe.name.equals(name)
                      && (name.startsWith("g") || probe.site.owner.equals(site.owner)));
      if (at >= 0) {
        Cause.Value value = valueAt(trace, at);
        values.add(new Cause.Value(true, name, value.csound(), value.ours()));
      }
    }
    return values;
  }

  /** Every result agrees, so the sound parts on its way out. */
  Cause ofOutput(Trace trace) {
    Set<Site> outputs = new LinkedHashSet<>();
    for (int at = 0; at < trace.inStep(); at++) {
      if (trace.probe(at).site.isOutput() && !trace.probe(at).atInit) {
        outputs.add(trace.probe(at).site);
      }
    }
    String lines =
        outputs.stream().map(site -> lineOf(site.position)).collect(Collectors.joining(", "));
    return Cause.unknown(
        "every result that can be watched agrees until the sounds part"
            + (outputs.isEmpty() ? "" : ", and so does all that is sent out at " + lines));
  }

  Cause ofRewritten(Trace trace, Site site) {
    int at = 0;
    while (at < trace.inStep() && trace.probe(at).site != site) {
      at++;
    }
    String remark =
        "Csound agrees with us once this statement's arguments are computed on lines of their own";
    return at(
        trace,
        at,
        site,
        Cause.Kind.DIFFERENCE,
        new CloseUp(site.opcode, 0, List.of()),
        List.of(remark));
  }

  private Cause at(
      Trace trace, int at, Site site, Cause.Kind kind, CloseUp seen, List<String> remarks) {
    // After a subinstr, the last note to have begun is not the one that is running.
    int own = trace.last(at, probe -> probe.marksANote() && probe.site.owner.equals(site.owner));
    Reading mark = own >= 0 ? trace.ours(own) : markBefore(trace, at);
    Position note = mark == null ? null : scoreLineOf(mark, 0);
    return new Cause(
        kind,
        site.position,
        seen.opcode(),
        mark == null ? "0" : instrumentOf(mark),
        note == null ? "" : lineOf(note) + ": " + note.lineText().strip(),
        secondsOf(mark) + seen.sample() / piece.setup().sampleRate(),
        seen.values(),
        remarks);
  }

  private Cause ofNote(@Nullable Reading mark, List<Cause.Value> values, String remark) {
    Reading known = Objects.requireNonNull(mark);
    Position line = scoreLineOf(known, 1);
    return new Cause(
        Cause.Kind.DIFFERENCE,
        line == null ? known.probe.site.position : line,
        line == null ? "instr" : "i",
        instrumentOf(known),
        "",
        secondsOf(known),
        values,
        List.of(remark));
  }

  private static @Nullable Reading markBefore(Trace trace, int at) {
    int mark = trace.last(at, Probe::marksANote);
    return mark < 0 ? null : trace.ours(mark);
  }

  /** A mark's values are the time, and then the p-fields. */
  private double secondsOf(@Nullable Reading mark) {
    return mark == null ? 0 : mark.value(0) / (mark.probe.atInit ? 1 : piece.setup().controlRate());
  }

  private static String instrumentOf(Reading mark) {
    String owner = mark.probe.site.owner;
    return Character.isDigit(owner.charAt(0)) ? Long.toString((long) mark.value(1)) : owner;
  }

  /** The score's note that is most like this one, if no more than so many of p1 and p2 differ. */
  private @Nullable Position scoreLineOf(Reading mark, int mostUnequal) {
    Position best = null;
    int fewest = Integer.MAX_VALUE;
    for (ScoreEvent event : piece.score().events()) {
      int early = 0;
      int unequal = 0;
      for (int field = 1; event.kind() == ScoreEvent.Kind.NOTE && field < mark.size(); field++) {
        if (event.text(field) == null
            && !(Math.abs(event.number(field) - mark.value(field)) < 1e-9)) {
          unequal++;
          early += field <= 2 ? 1 : 0;
        }
      }
      if (event.kind() == ScoreEvent.Kind.NOTE
          && unequal < fewest
          && (early == 0 || unequal <= mostUnequal)) {
        fewest = unequal;
        best = event.position();
      }
    }
    return best;
  }

  private static String lineOf(Position position) {
    return position.file() + ":" + position.line();
  }

  /** With the statement taken apart, if that leaves both sounds alone, and else as it stands. */
  private CloseUp closeUp(Site site, boolean atInit, long period, double least) throws IOException {
    for (boolean opened : new boolean[] {true, false}) {
      List<Probe> probes = orchestra.closeUpOf(site, atInit, opened);
      boolean rewrites = probes.stream().anyMatch(Probe::rewrites);
      if (opened && !rewrites) {
        continue;
      }
      Plan plan = Plan.of(Plan.Mode.CLOSE_UP, probes, period, period + 1, rewrites ? horizon : 0);
      ProbedRenders.Pair pair = renders.both(plan, "reading line " + site.position.line());
      Trace trace = new Trace(plan, pair.csound().printout(), pair.ours().printout(), Map.of());
      for (int at = 0; pair.holds() && at < trace.inStep(); at++) {
        if (trace.probe(at).role != Role.INPUT && trace.error(at) > least) {
          return valuesAround(trace, at, probes);
        }
      }
    }
    return new CloseUp(site.opcode, 0, List.of());
  }

  private static CloseUp valuesAround(Trace trace, int wrong, List<Probe> probes) {
    int sample = sampleOf(trace, wrong);
    List<Cause.Value> values = new ArrayList<>();
    for (Probe probe : probes) {
      int step = probes.indexOf(probe) <= probes.indexOf(trace.probe(wrong)) ? -1 : 1;
      for (int at = wrong; probe.role != Role.TABLE && at >= 0 && at < trace.inStep(); at += step) {
        if (trace.probe(at) == probe
            && (trace.error(at) > 0 || !probe.name.matches("[-.\\d]+"))
            && (!probe.isSignal() || sampleOf(trace, at) == sample)) {
          values.add(valueAt(trace, at));
          break;
        }
      }
    }
    return new CloseUp(trace.probe(wrong).opcode(), sample, values);
  }

  private static int sampleOf(Trace trace, int at) {
    return (int) Objects.requireNonNull(trace.ours(at)).value(1);
  }

  private static Cause.Value valueAt(Trace trace, int at) {
    Probe probe = trace.probe(at);
    return new Cause.Value(
        probe.role != Role.RESULT || probe.site.kind == Site.Kind.NOTE,
        probe.label(),
        Objects.requireNonNull(trace.csound(at)).value(0),
        Objects.requireNonNull(trace.ours(at)).value(0));
  }
}
