package org.notchwork.cli.crosscheck.probe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which sites can feed which, whatever the order of performance. */
public final class Flow {
  /** Opcodes that write something other than a variable, and those that read it. */
  private static final String[][] SHARED = {
    {"chn(set|mix).*", "chnget.*"},
    {"z[aki]wm?", "z[aki]r"},
    {"tab(le)?i?w.*|table.*(copy|mix)|ftmorf|ftset|copya2ftab", "p?tab(le.*|_i)?|.*oscil.*"},
    {"outlet.", "inlet."},
    {"delayw", "delayr|deltap.*"},
    {"locsig", "locsend"}
  };

  private final Map<String, List<Site>> writers = new HashMap<>();
  private final Map<String, List<Site>> callers = new HashMap<>();

  Flow(List<Site> sites) {
    for (Site site : sites) {
      site.writes.forEach(key -> writers.computeIfAbsent(key, k -> new ArrayList<>()).add(site));
      for (String callee : site.callees) {
        callers.computeIfAbsent("into " + callee, k -> new ArrayList<>()).add(site);
      }
    }
  }

  static void addSharedState(Site site, String opcode, String scope) {
    for (String[] pair : SHARED) {
      String key = (pair[0].matches("delayw|locsig") ? scope : "") + " " + pair[0];
      if (opcode.matches(pair[0])) {
        site.writes.add(key);
      } else if (opcode.matches(pair[1])) {
        site.reads.add(key);
      }
    }
  }

  /** The sites whose results this one may read. It looks through those that show no value. */
  public Set<Site> sourcesOf(Site site) {
    Set<Site> sources = new LinkedHashSet<>();
    Set<String> seen = new LinkedHashSet<>(site.reads);
    for (Deque<String> keys = new ArrayDeque<>(seen); !keys.isEmpty(); ) {
      String key = keys.pop();
      List<Site> passing = new ArrayList<>(callers.getOrDefault(key, List.of()));
      for (Site writer : writers.getOrDefault(key, List.of())) {
        sources.add(writer);
        if (writer.probes.stream().noneMatch(probe -> probe.role == Probe.Role.RESULT)) {
          passing.add(writer);
        }
      }
      passing.forEach(other -> other.reads.stream().filter(seen::add).forEach(keys::add));
    }
    return sources;
  }

  /** The site, its sources, theirs, and so on. */
  public Set<Site> upstreamOf(Site site) {
    Set<Site> found = new LinkedHashSet<>(List.of(site));
    for (Deque<Site> open = new ArrayDeque<>(found); !open.isEmpty(); ) {
      sourcesOf(open.pop()).stream().filter(found::add).forEach(open::add);
    }
    return found;
  }

  /** Leaves out statements whose results are only printed, or not used at all. */
  List<Site> audible(List<Site> sites) {
    Set<Site> kept = new LinkedHashSet<>();
    Set<String> seen = new LinkedHashSet<>();
    Deque<Site> open = new ArrayDeque<>();
    for (Site site : sites) {
      if (site.writes.isEmpty()
          || site.kind != Site.Kind.STATEMENT
          || !site.callees.isEmpty()
          || site.opcode.matches("subinstr|ftgen.*")
          || site.probes.stream()
              .anyMatch(probe -> probe.name.equals("p3") || probe.part != null)) {
        kept.add(site);
        open.add(site);
      }
    }
    while (!open.isEmpty()) {
      for (String key : open.pop().reads) {
        if (seen.add(key)) {
          writers.getOrDefault(key, List.of()).stream().filter(kept::add).forEach(open::add);
        }
      }
    }
    return sites.stream().filter(kept::contains).toList();
  }
}
