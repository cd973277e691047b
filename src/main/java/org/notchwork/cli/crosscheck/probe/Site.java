package org.notchwork.cli.crosscheck.probe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.source.Position;

/** A line that can be to blame, and the probes that watch it. Offsets are in the expanded text. */
public final class Site {
  /** What stands there. */
  public enum Kind {
    STATEMENT,
    /** A condition, whose probes mark the ways that it can take. */
    BRANCH,
    /** The top of an instrument, where a note's p-fields arrive. */
    NOTE,
    /** An f statement of the score. */
    TABLE
  }

  /** An argument or a nested call, which can be computed on a line of its own. */
  record Part(int from, int to, Type type, String opcode) {}

  public final Kind kind;
  public final Position position;
  public final String opcode;

  /** The instrument's or the user-defined opcode's name; empty outside both. */
  public final String owner;

  final int start;
  int end;

  /** Where the whole statement starts, of which a condition is a part. */
  int leader;

  boolean inHeader;
  final List<Probe> probes = new ArrayList<>();
  final List<Part> arguments = new ArrayList<>();
  final List<Part> nestedCalls = new ArrayList<>();
  final Map<String, Type> inputs = new LinkedHashMap<>();
  final Set<String> callees = new LinkedHashSet<>();

  /* Variables and other shared things, by names that are unique in the orchestra. */
  final Set<String> reads = new LinkedHashSet<>();
  final Set<String> writes = new LinkedHashSet<>();

  Site(Kind kind, Position position, String opcode, String owner, int start) {
    this.kind = kind;
    this.position = position;
    this.opcode = opcode;
    this.owner = owner;
    this.start = start;
    end = start;
    leader = start;
  }

  public List<Probe> probes() {
    return probes;
  }

  public boolean calls(String userOpcode) {
    return callees.contains(userOpcode);
  }

  /** Whether it gives sound to the output. */
  public boolean isOutput() {
    return opcode.matches("out(|all|c|ch|h|o|q|rg|s|s1|s2)");
  }

  public Set<String> inputNames() {
    return inputs.keySet();
  }
}
