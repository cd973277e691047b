package org.notchwork.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.orchestra.Keywords;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;
import org.notchwork.opcode.catalog.Catalog;
import org.notchwork.toolkit.gen.TableMaker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Lists the opcodes, from the same tables that the compiler checks calls against. */
@Command(
    name = "opcodes",
    header = "List the opcodes with what they do and their signatures, and the GEN routines.",
    description =
        "A name's first letter is its type: i, k, a or S; x is i, k or a; T is i or S; U is i, k or S; N is any.",
    footer = "%nExample:%n  notchwork opcodes phaser1 phaser2")
final class OpcodesCommand implements Runnable {
  private final Terminal terminal;
  private final Catalog catalog = new Catalog(Map.of());

  @Parameters(paramLabel = "NAME", description = "Only these opcodes or families.")
  private List<String> wanted = new ArrayList<>();

  OpcodesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Map<String, Set<String>> families = Catalog.namesByFamily();
    families.put("language", new TreeSet<>(Keywords.usages().keySet()));
    Set<String> known = new TreeSet<>(families.keySet());
    families.values().forEach(known::addAll);
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw new Refusal(
            null,
            "Notchwork has no opcode or family '" + name + "'" + Spelling.suggestion(name, known));
      }
    }
    families.forEach(this::list);
    if (wanted.isEmpty()) {
      terminal.result("GEN routines\n  " + String.join(" ", TableMaker.names()));
    }
  }

  private void list(String family, Set<String> names) {
    List<String> shown =
        names.stream()
            .filter(name -> wanted.isEmpty() || wanted.contains(family) || wanted.contains(name))
            .toList();
    if (!shown.isEmpty()) {
      terminal.result(family);
    }
    for (String name : shown) {
      Stream<String> usages =
          family.equals("language")
              ? Stream.ofNullable(Keywords.usages().get(name))
              : catalog.formsOf(name).stream().map(form -> form.signature().describe(name));
      String summary = Catalog.summaryOf(name);
      terminal.result("  " + name + (summary.isEmpty() ? "" : ": " + summary));
      usages.distinct().forEach(usage -> terminal.result("    " + usage));
    }
  }
}
