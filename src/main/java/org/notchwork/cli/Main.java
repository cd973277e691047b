package org.notchwork.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Terminal;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;
import org.notchwork.lang.source.WorkingFolder;

/** The entry point. Rendering, the default command, starts without loading any of the others. */
public final class Main {
  private static final List<String> OTHER_COMMANDS =
      List.of(
          "apply",
          "knobs",
          "controls",
          "presets",
          "compare",
          "crosscheck",
          "response",
          "design",
          "opcodes",
          "resident",
          "completion",
          "help",
          "--help",
          "--version");

  private Main() {}

  /**
   * Runs one command and exits with its status.
   *
   * @param arguments the command's name, unless it is render, and then its arguments
   */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(List.of(arguments), Terminal.ofProcess()));
  }

  static int run(List<String> arguments, Terminal terminal) {
    return run(arguments, terminal, Caller.PROCESS);
  }

  static int run(List<String> arguments, Terminal terminal, Caller caller) {
    try {
      for (String argument : arguments) {
        WorkingFolder.requireDecoded(argument);
      }
      List<String> flags =
          arguments.contains("--") ? arguments.subList(0, arguments.indexOf("--")) : arguments;
      if (arguments.isEmpty() || OTHER_COMMANDS.contains(arguments.get(0))) {
        return Commands.run(arguments, terminal, caller);
      }
      if (flags.contains("--version")) {
        return Commands.run(List.of("--version"), terminal, caller);
      }
      if (flags.contains("--help")) {
        return Commands.run(List.of("help", "render"), terminal, caller);
      }
      if (arguments.get(0).equals("render")) {
        return RenderCommand.run(arguments.subList(1, arguments.size()), terminal, caller);
      }
      String first = arguments.get(0);
      if (isWord(first) && !Files.exists(caller.folder().locate(Path.of(first)))) {
        List<String> commands = new ArrayList<>(OTHER_COMMANDS);
        commands.add("render");
        throw new Refusal(
            null,
            "there is no command or file '" + first + "'" + Spelling.suggestion(first, commands));
      }
      return RenderCommand.run(arguments, terminal, caller);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      return Exit.after(e, terminal);
    }
  }

  private static boolean isWord(String argument) {
    for (char c : argument.toCharArray()) {
      if (!Character.isLetter(c)) {
        return false;
      }
    }
    return true;
  }
}
