package org.notchwork.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Terminal;
import org.notchwork.render.options.Flag;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** Prints the script that completes commands and flags. */
@Command(
    name = "completion",
    header = "Print a completion script for bash or zsh.",
    footer = "%nExample:%n  source <(notchwork completion)")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;
  @Spec private @Nullable CommandSpec spec;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    CommandSpec root = Objects.requireNonNull(spec).root();
    CommandLine render = Objects.requireNonNull(root.subcommands().get("render"));
    for (String flag : Flag.obeyedNames()) {
      render.getCommandSpec().addOption(OptionSpec.builder(flag).build());
    }
    terminal.result(AutoComplete.bash(root.name(), root.commandLine()));
  }
}
