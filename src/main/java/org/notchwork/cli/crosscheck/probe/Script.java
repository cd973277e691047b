package org.notchwork.cli.crosscheck.probe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.notchwork.cli.crosscheck.probe.Probe.Role;
import org.notchwork.cli.crosscheck.probe.Rewriter.Edit;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Setup;

/**
 * Writes the Csound code of one probed copy.
 *
 * <p>It adds no instrument, table or random draw, since each would shift those of the piece. So
 * every instrument starts by looking at the clock, and the first to run in a new window closes the
 * one before. Whatever runs in each period needs no init pass, which a piece may jump over.
 */
final class Script {
  /** Starts each line that a probe prints. */
  static final String TAG = "~why ";

  static final int SUMS_PER_LINE = 9;

  static final int MOST_LINES = 300_000;

  /** A note's table is sampled at about this many points. Any other is read whole. */
  private static final int POINTS_IN_A_NOTE = 509;

  /** Probes are on while gkNwLine, which counts what they print, is below gkNwMost. */
  private static final String CLOCK =
      """
      gkNwNow = ceil(times:k() * KR - 1 / 1024) - 1
      gkNwWeight = 1 + frac(gkNwNow * WEIGHT)
      if gkNwNow >= gkNwDue then
      FLUSH
      gkNwWindow = floor((gkNwNow - FROM) / STEP)
      gkNwDue = FROM + (gkNwWindow + 1) * STEP
      gkNwMost = MOST
      if gkNwNow >= UNTIL then
      gkNwMost = 0
      gkNwDue = STOP
      endif
      if gkNwNow >= STOP then
      gkNwDue = gkNwNow + MOST * MOST
      event "e", 0, 0
      endif
      endif
      """;

  /** Starts from the size and the guard point, and weighs each point by its place. */
  private static final String TABLE_SUM =
      """
      opcode NwTable, i, ii
      iNwTable, iNwPoints xin
      iNwSum = 0
      if ftexists:i(iNwTable) > 0 then
      iNwSize = ftlen(iNwTable)
      iNwStep = 1 + int(iNwSize / iNwPoints)
      iNwSum = iNwSize / MOST + tablei:i(iNwSize - 1 / 2, iNwTable)
      iNwAt = 0
      while iNwAt < iNwSize do
      iNwValue = tab_i(iNwAt, iNwTable)
      iNwSum += (abs(iNwValue) + iNwValue * WEIGHT) * (1 + (iNwAt / iNwSize) ^ 2 + frac(iNwAt * WEIGHT))
      iNwAt += iNwStep
      od
      endif
      xout iNwSum
      endop
      """;

  private final Plan plan;
  private final Setup setup;
  private final Spans spans;
  private final Map<Site, List<Probe>> bySite;
  private final Map<Probe, Integer> places = new HashMap<>();
  private final List<Edit> edits = new ArrayList<>();
  private final SortedMap<Integer, Edit> moved = new TreeMap<>();

  Script(Plan plan, Setup setup, Spans spans) {
    this.plan = plan;
    this.setup = setup;
    this.spans = spans;
    bySite = plan.probes().stream().collect(Collectors.groupingBy(probe -> probe.site));
  }

  List<Edit> edits(List<Site> sites) {
    List<Probe> probes = plan.probes();
    for (int i = 0; i < probes.size(); i++) {
      places.put(probes.get(i), i);
    }
    insert(0, filled(prelude()));
    Map<Integer, StringBuilder> before = new TreeMap<>();
    // What follows one statement comes before what leads to the next, at the same offset.
    for (Site site : sites) {
      if (site.kind == Site.Kind.NOTE) {
        insert(site.start, filled(CLOCK));
      }
      for (Probe probe : bySite.getOrDefault(site, List.of())) {
        if (site.kind != Site.Kind.TABLE) {
          boolean leads = site.kind != Site.Kind.NOTE && probe.offset <= site.start;
          String code = computed(probe) + watching(probe);
          if (leads && site.start < site.end) {
            before.computeIfAbsent(probe.offset, at -> new StringBuilder()).append(code);
          } else {
            insert(probe.offset, code);
          }
        }
      }
      if (site.kind == Site.Kind.NOTE && probes.stream().anyMatch(p -> p.offset < 0)) {
        insert(site.start, "if times:i() >= giNwTablesDue then\nNwTables\nendif\n");
      }
    }
    before.forEach((offset, code) -> insert(offset, code.toString()));
    edits.addAll(moved.values());
    return edits;
  }

  private void insert(int offset, String code) {
    boolean atLineStart = offset == 0 || spans.text().charAt(offset - 1) == '\n';
    edits.add(new Edit(offset, offset, (atLineStart ? "" : "\n") + code));
  }

  private String filled(String code) {
    return code.replace("KR", plain(setup.controlRate()))
        .replace("WEIGHT", "(633 / 1024)")
        .replace(
            "FLUSH", plan.mode() == Plan.Mode.SURVEY ? "if gkNwMost > 0 then\nNwFlush\nendif" : "")
        .replace("FROM", "" + plan.from())
        .replace("STEP", "" + plan.step())
        .replace("UNTIL", "" + plan.until())
        .replace("STOP", "" + plan.stop())
        .replace("MOST", "" + MOST_LINES);
  }

  private String prelude() {
    boolean early = plan.from() == 0;
    StringBuilder code =
        new StringBuilder("gkNwNow init 0\ngkNwWindow init 0\ngkNwLine init 0\ngkNwWeight init 1\n")
            .append(
                early
                    ? "gkNwDue init STEP\ngkNwMost init MOST\n"
                    : "gkNwDue init FROM\ngkNwMost init 0\n")
            .append("giNwTablesDue init 0\n")
            .append(TABLE_SUM);
    if (plan.mode() == Plan.Mode.SURVEY) {
      StringBuilder flush = new StringBuilder("opcode NwFlush, 0, 0\ngkNwLine += 1\n");
      List<Probe> probes = plan.probes();
      for (int first = 0; first < probes.size(); first += SUMS_PER_LINE) {
        List<String> sums = new ArrayList<>();
        for (Probe probe : probes.subList(first, Math.min(probes.size(), first + SUMS_PER_LINE))) {
          List.of("Count", "Sum", "Size").forEach(sum -> sums.add(named("gkNw" + sum, probe)));
        }
        sums.forEach(sum -> code.append(sum).append(" init 0\n"));
        flush.append(
            print(
                "printf", "gkNwLine", probes.get(first), "gkNwWindow, " + String.join(", ", sums)));
        sums.forEach(sum -> flush.append(sum).append(" = 0\n"));
      }
      code.append(flush).append("endop\n");
    }
    StringBuilder tables =
        new StringBuilder("opcode NwTables, 0, 0\ngiNwTablesDue = MOST * MOST\n");
    for (Probe probe : plan.probes()) {
      if (probe.site.kind == Site.Kind.TABLE) {
        String seen = named("giNwSeen", probe);
        String[] table = probe.name.split(" ");
        String due = plain(Double.parseDouble(table[1]) - 0.5 / setup.controlRate());
        code.append(seen).append(" init 0\n");
        tables.append(
            "if %s == 0 then\nif times:i() >= %s && ftexists:i(%s) > 0 then\n%1$s = 1\n%sendif\nendif\n"
                    .formatted(seen, due, table[0], watching(probe))
                + "giNwTablesDue = %s > 0 ? giNwTablesDue : min(giNwTablesDue, %s)\n"
                    .formatted(seen, due));
      }
    }
    return code.append(tables).append("endop\n").toString();
  }

  /** Moves an argument or a nested call to a line of its own. Those inside it have gone before. */
  private String computed(Probe probe) {
    Site.Part part = probe.part;
    if (part == null) {
      return "";
    }
    Map<Integer, Edit> inside = moved.subMap(part.from(), part.to());
    String text = Rewriter.edited(spans.text(), part.from(), part.to(), inside.values());
    inside.clear();
    moved.put(part.from(), new Edit(part.from(), part.to(), " " + valueOf(probe)));
    return valueOf(probe) + " = " + text + "\n";
  }

  private String valueOf(Probe probe) {
    return probe.part == null ? probe.name : named(probe.part.type() + "NwPart", probe);
  }

  private String watching(Probe probe) {
    String value = valueOf(probe);
    String lead = "";
    Double nudge = plan.nudges().get(probe);
    if (nudge != null) {
      boolean once = probe.atInit && probe.type == Type.CONTROL;
      lead = (once ? "%s init i(%1$s) * %s\n" : "%s = %1$s * %s\n").formatted(value, plain(nudge));
    }
    if (probe.type == Type.SPECTRUM) {
      lead = "%s pvsynth %s\n".formatted(named("aNw", probe), value);
      value = named("aNw", probe);
    }
    if (probe.atInit) {
      // After ithen, an opcode of our own making would be performed without having been called.
      String then = probe.role == Role.TABLE ? "then" : "ithen";
      return lead
          + "if i(gkNwLine) < i(gkNwMost) "
          + then
          + "\n"
          + atInit(probe, value)
          + "endif\n";
    }
    String code = inPerformance(probe, value);
    return plan.mode() == Plan.Mode.SURVEY && plan.from() == 0
        ? lead + code
        : lead + "if gkNwLine < gkNwMost then\n" + code + "endif\n";
  }

  private String atInit(Probe probe, String value) {
    String number =
        switch (probe.role) {
          case MARK, PASSED -> "1";
          case TABLE ->
              "NwTable(%s, %d)"
                  .formatted(value.split(" ")[0], probe.site.inHeader ? 1 << 22 : POINTS_IN_A_NOTE);
          default ->
              probe.type == Type.CONTROL
                  ? "i(" + value + ")"
                  : probe.type.isArray() ? "sumarray(" + value + ")" : value;
        };
    String code = "iNwValue = " + number + "\n";
    if (plan.mode() == Plan.Mode.SURVEY) {
      return code
          + "%s init i(%1$s) + 1\n%s init i(%2$s) + iNwValue * i(gkNwWeight)\n%s init i(%3$s) + abs(iNwValue)\n"
              .formatted(
                  named("gkNwCount", probe), named("gkNwSum", probe), named("gkNwSize", probe));
    }
    return code
        + "gkNwLine init i(gkNwLine) + 1\n"
        + print(
            "printf_i", "1", probe, probe.marksANote() ? "times:i()" + fields(probe) : "iNwValue");
  }

  private String inPerformance(Probe probe, String value) {
    String code = "";
    if (probe.type.isArray()) {
      String sum = probe.isSignal() ? "aNwSum" : "kNwSum";
      code = sum + " sumarray " + value + "\n";
      value = sum;
    }
    if (probe.isSignal() && plan.mode() == Plan.Mode.CLOSE_UP) {
      String array = named("kNwBlock", probe);
      // Reading by index is an error outside a sample-accurate note.
      return code
          + (setup.sampleAccurate()
              ? "%s[] init ksmps\n%1$s shiftin %s\n".formatted(array, value)
              : "")
          + "kNwAt = 0\nwhile kNwAt < ksmps do\ngkNwLine += 1\nkNwValue "
          + (setup.sampleAccurate() ? "= " + array + "[kNwAt]\n" : "vaget kNwAt, " + value + "\n")
          + print("printf", "gkNwLine", probe, "kNwValue, kNwAt")
          + "kNwAt += 1\nod\n";
    }
    String size = "abs(" + value + ")";
    if (probe.role == Role.MARK || probe.role == Role.PASSED) {
      value = "1";
    } else if (probe.isSignal() && setup.ksmps() == 1) {
      code += "kNwValue downsamp " + value + "\n";
      value = "kNwValue";
      size = "abs(kNwValue)";
    } else if (probe.isSignal()) {
      code += "kNwValue = max_k(%s, 1, 4) + downsamp(%1$s)\n".formatted(value);
      size = "max_k(" + value + ",1,1)";
      value = "kNwValue";
    }
    if (plan.mode() != Plan.Mode.SURVEY) {
      String shown =
          probe.marksANote()
              ? "gkNwNow" + fields(probe)
              : probe.isSignal() ? value + ", " + size : value;
      return code + "gkNwLine += 1\n" + print("printf", "gkNwLine", probe, shown);
    }
    code += named("gkNwCount", probe) + " += 1\n";
    return probe.role == Role.MARK
        ? code
        : code
            + "%s += %s * gkNwWeight\n%s += %s\n"
                .formatted(named("gkNwSum", probe), value, named("gkNwSize", probe), size);
  }

  private static String fields(Probe mark) {
    StringBuilder names = new StringBuilder();
    mark.site.probes.stream()
        .filter(p -> p.role == Role.RESULT)
        .forEach(p -> names.append(", ").append(p.name));
    return names.toString();
  }

  /** The values are parted by a comma and a blank. */
  private String print(String opcode, String trigger, Probe probe, String values) {
    String formats = " %.17g".repeat(values.split(", ").length);
    return "%s \"%s%s%s\\n\", %s, %s\n"
        .formatted(opcode, TAG, named("", probe), formats, trigger, values);
  }

  /** Numbered in letters, so that the copy holds few digits that the piece does not. */
  private String named(String prefix, Probe probe) {
    StringBuilder name = new StringBuilder(prefix).append('_');
    String.valueOf(places.get(probe))
        .chars()
        .forEach(digit -> name.append((char) (digit - '0' + 'a')));
    return name.toString();
  }

  static int idIn(String name) {
    return name.chars().skip(1).reduce(0, (id, letter) -> 10 * id + letter - 'a');
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }
}
