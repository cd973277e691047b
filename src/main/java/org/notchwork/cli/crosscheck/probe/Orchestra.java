package org.notchwork.cli.crosscheck.probe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.notchwork.cli.crosscheck.probe.Probe.Role;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.parse.OpcodeNames;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.orchestra.parse.SyntaxReader;
import org.notchwork.opcode.catalog.Catalog;
import org.notchwork.render.Compiled;

/** A piece's orchestra, as something to probe. */
public final class Orchestra {
  private final Compiled piece;
  private final Spans spans;
  private final Rewriter rewriter;
  private final List<Site> sites;
  private final Flow flow;

  public Orchestra(Compiled piece) {
    this.piece = piece;
    Program program = piece.program();
    spans = new Spans(program.text().text());
    rewriter = new Rewriter(piece);
    Syntax.Orchestra syntax =
        SyntaxReader.read(new Place(program.text()), new OpcodeNames(new Catalog(Map.of())));
    List<Site> all = new Sites(program, syntax, piece.score().events()).all;
    flow = new Flow(all);
    sites = flow.audible(all);
  }

  public Flow flow() {
    return flow;
  }

  /** All that is worth watching. */
  public List<Probe> probes() {
    Set<String> grids = new HashSet<>();
    for (Instruction.Invoke call : piece.program().calls()) {
      if (isOnAGrid(call)) {
        Stream.concat(call.outputs().stream(), call.inputs().stream())
            .filter(value -> value.type().isArray())
            .forEach(array -> grids.add(((Value.Variable) array).name()));
      }
    }
    // Csound cannot sum an array of rows. And a MIDI note's p2 is a by-product, not its time.
    boolean byMidi = piece.midi().file() != null;
    return sites.stream()
        .flatMap(site -> site.probes.stream())
        .filter(probe -> !grids.contains(probe.name) && !(byMidi && probe.name.equals("p2")))
        .toList();
  }

  private static boolean isOnAGrid(Instruction.Invoke call) {
    return call.name().matches("reshapearray|[gs]et(row|col)")
        || (call.name().matches("init|\\[]")
            && call.given() > (call.name().equals("init") ? 1 : 2));
  }

  /**
   * What a statement reads and writes, in the order in which it happens.
   *
   * @param opened whether its arguments and nested calls are computed on lines of their own
   */
  public List<Probe> closeUpOf(Site site, boolean atInit, boolean opened) {
    List<Probe> probes = new ArrayList<>();
    if (site.kind == Site.Kind.STATEMENT || site.opcode.equals("if")) {
      int before = spans.before(site.leader);
      site.inputs.forEach(
          (name, type) -> {
            if (type.isNumeric()) {
              probes.add(new Probe(site, Role.INPUT, name, type, atInit, before, null));
            }
          });
    }
    if (opened) {
      List<Site.Part> calls = new ArrayList<>(site.nestedCalls);
      calls.sort(Comparator.comparingInt(Site.Part::to));
      probes.addAll(Sites.partsOf(site, calls, Role.NESTED, spans));
      probes.addAll(Sites.partsOf(site, site.arguments, Role.ARGUMENT, spans));
    }
    site.probes.stream().filter(p -> p.part == null && !p.name.isEmpty()).forEach(probes::add);
    probes.removeIf(probe -> atInit && probe.type != Type.INIT && !probe.atInit);
    probes.removeIf(probe -> atInit && probe.role == Role.INPUT && probe.type != Type.INIT);
    probes.replaceAll(probe -> atInit || probe.type != Type.INIT ? probe : probe.inPerformance());
    return probes;
  }

  public String copyFor(Plan plan) {
    return rewriter.apply(new Script(plan, piece.setup(), spans).edits(sites));
  }
}
