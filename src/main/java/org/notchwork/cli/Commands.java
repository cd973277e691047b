package org.notchwork.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.notchwork.cli.console.Caller;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.resident.ResidentCommand;
import org.notchwork.format.panel.Numerals;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands that picocli parses, which is all but render, and the help for every command. */
@Command(
    name = "notchwork",
    mixinStandardHelpOptions = true,
    description = "Csound's phasers, and the language around them. With no command, it renders.",
    footer = {
      "%nExample:%n  notchwork examples/phaser-demo.orc examples/phaser-demo.sco -o demo.wav",
      "%nFor one command: notchwork COMMAND --help"
    })
final class Commands {
  private Commands() {}

  static int run(List<String> arguments, Terminal terminal, Caller caller) {
    caller.requireOwnProcess();
    CommandLine line = new CommandLine(new Commands());
    List<Object> commands =
        List.of(
            RenderHelp.command(),
            new ApplyCommand(terminal),
            new KnobsCommand(terminal),
            new ControlsCommand(terminal),
            new PresetsCommand(terminal),
            new CompareCommand(terminal),
            new CrosscheckCommand(terminal),
            new ResponseCommand(terminal),
            new DesignCommand(terminal),
            new OpcodesCommand(terminal),
            new ResidentCommand(terminal, Main::run),
            new CompletionCommand(terminal),
            new CommandLine.HelpCommand());
    for (Object command : commands) {
      CommandLine sub = command instanceof CommandLine made ? made : new CommandLine(command);
      if (!sub.getCommandName().equals("help")) {
        sub.getCommandSpec()
            .addOption(
                CommandLine.Model.OptionSpec.builder("--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
      }
      sub.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
      line.addSubcommand(sub);
    }
    line.getCommandSpec().version("notchwork " + version() + " (renders as Csound 6.18.1)");
    configured(line)
        .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, StandardCharsets.UTF_8))
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((failure, given) -> refuse(failure, terminal))
        .setExecutionExceptionHandler((failure, command, parsed) -> Exit.after(failure, terminal));
    if (arguments.isEmpty()) {
      line.usage(line.getErr());
      return Exit.REFUSED;
    }
    return line.execute(arguments.toArray(new String[0]));
  }

  /** How every command reads its values. */
  static CommandLine configured(CommandLine line) {
    return line.registerConverter(Double.class, new Fractions())
        .registerConverter(double.class, new Fractions())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  /** Any number may be a fraction. As a lambda, this crashes JDK 17 when it archives classes. */
  private static final class Fractions implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double fraction = Numerals.typed(text);
      try {
        return Double.isNaN(fraction) ? Double.parseDouble(text) : fraction;
      } catch (NumberFormatException e) {
        throw new CommandLine.TypeConversionException(
            "'" + text + "' is not a number, or a fraction such as 1/3");
      }
    }
  }

  private static int refuse(CommandLine.ParameterException failure, Terminal terminal) {
    terminal.error(String.valueOf(failure.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(
        failure, failure.getCommandLine().getErr());
    terminal.message(
        "see " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return Exit.REFUSED;
  }

  private static String version() {
    return Objects.requireNonNullElse(
        Commands.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }
}
