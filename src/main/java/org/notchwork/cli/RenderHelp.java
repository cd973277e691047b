package org.notchwork.cli;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.render.options.Flag;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The help for render, whose flags are read by the parser that also reads a .csd's options. */
@Command(
    name = "render",
    header = "Render a .csd file, or an orchestra and a score.",
    customSynopsis = {
      "notchwork [render] [FLAGS] PIECE.csd | PIECE.orc PIECE.sco",
      "       notchwork [render] [FLAGS] PIECE... -o FOLDER/"
    },
    footer = {
      "%nExits with 0, 1 for errors during the performance, or 2 for refused input.",
      "%nExample:%n  notchwork render examples/phaser-demo.orc examples/phaser-demo.sco -o demo.wav"
    })
final class RenderHelp {
  private RenderHelp() {}

  static CommandLine command() {
    List<String> lines = new ArrayList<>();
    lines.add("Flags are spelt as in Csound, and override <CsOptions>.");
    lines.add("");
    for (Flag flag : Flag.values()) {
      if (flag.use() == Flag.Use.OBEYED) {
        String usage = flag.usage();
        if (usage.length() > 30) {
          lines.add("  " + usage);
          usage = "";
        }
        lines.add(String.format("  %-30s %s", usage, flag.meaning()).replace("%", "%%"));
      }
    }
    lines.add("");
    lines.add(
        "Csound's other flags are accepted if they cannot change the result, or else refused.");
    CommandLine command = new CommandLine(new RenderHelp());
    command.getCommandSpec().usageMessage().description(lines.toArray(new String[0]));
    return command;
  }
}
