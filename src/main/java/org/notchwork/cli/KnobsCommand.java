package org.notchwork.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.console.Overwriting;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.knobs.Apply;
import org.notchwork.cli.knobs.Arguments;
import org.notchwork.cli.knobs.Knobs;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.effect.ModelEffect;
import org.notchwork.render.effect.PatchEffect;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Loops a take in the browser, with the effect's controls on a page. */
@Command(
    name = "knobs",
    header = "Turn an effect's knobs and see its notches in the browser, while a take loops.",
    footer = "%nExample:%n  notchwork knobs guitar.wav --preset swirl")
final class KnobsCommand implements Callable<Integer>, Apply {
  private static final int HIGHEST_PORT = 65535;

  /** The options that make the effect. They are parsed anew for every change. */
  static final class Effect {
    @Mixin EffectOptions effect = new EffectOptions();
    @Mixin PatchOptions patch = new PatchOptions();
  }

  private final Terminal terminal;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "TAKE",
      description = "A sound file (default: a few chords of our own).")
  private @Nullable Path take;

  @Option(names = "--no-open", description = "Only print the address.")
  private boolean noOpen;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Listen on this port (default: any that is free).")
  private int port;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file that the page's command names, and so the download's name and type.")
  private @Nullable Path output;

  @Mixin private Effect given = new Effect();

  @Mixin private LevelOptions level = new LevelOptions();

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      description = "How much of the take to use.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(names = "--tail", description = "Let the download ring out past the end.")
  private boolean tail;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "The download's samples, as for apply.")
  private @Nullable String format;

  private @Nullable CommandLine parser;

  KnobsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    check();
    Arguments effect = Arguments.NONE;
    Arguments others = Arguments.NONE;
    Map<OptionSpec, Integer> seen = new HashMap<>();
    for (OptionSpec option :
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      int occurrence = seen.merge(option, 1, Integer::sum) - 1;
      String name = option.shortestName();
      boolean isFlag = option.arity().max() == 0;
      Arguments.Option copy =
          new Arguments.Option(name, isFlag ? null : option.originalStringValues().get(occurrence));
      if (name.equals("--no-open")
          || name.equals("--port")
          || (isFlag && !option.<Boolean>getValue())) {
        continue;
      }
      if (parser().getCommandSpec().findOption(name) != null) {
        effect = effect.plus(copy);
      } else {
        others = others.plus(copy);
      }
    }
    return new Knobs(this, terminal).run(take, effect, others, port, !noOpen);
  }

  /** What the download would be refused for is refused now. */
  private void check() throws IOException {
    level.plan(0);
    ApplyCommand.samplesNamed(format);
    if (!(seconds > 0)) {
      throw new IllegalArgumentException("--duration must be above 0");
    }
    if (port < 0 || port > HIGHEST_PORT) {
      throw new IllegalArgumentException("--port is from 0 to " + HIGHEST_PORT + ", not " + port);
    }
    if (take != null && (take.equals(ApplyJob.PIPE) || ApplyJob.isDevice(take, "adc"))) {
      throw new IllegalArgumentException(
          "a take must be a sound file, to be played again and again");
    }
    if (output != null) {
      if (output.equals(ApplyJob.PIPE)
          || ApplyJob.isDevice(output, "dac")
          || Files.isDirectory(output)) {
        throw new IllegalArgumentException("-o names the download, so it must be a file");
      }
      Overwriting.refuse(take == null ? List.of() : List.of(take), output);
    }
  }

  private CommandLine parser() {
    if (parser == null) {
      parser = Commands.configured(new CommandLine(new Effect()));
    }
    return parser;
  }

  @Override
  public synchronized ModelEffect model(List<String> options) {
    parser().parseArgs(options.toArray(new String[0]));
    Effect parsed = parser().getCommand();
    parsed.patch.compile(
        parsed.effect, WorkingFolder.OF_PROCESS, terminal); // refuses what needs a patch
    return parsed.patch.model(parsed.effect, terminal);
  }

  @Override
  public PatchEffect patch(List<String> options, WorkingFolder folder, Terminal messages) {
    Effect parsed = new Effect();
    Commands.configured(new CommandLine(parsed)).parseArgs(options.toArray(new String[0]));
    return Objects.requireNonNull(parsed.patch.compile(parsed.effect, folder, messages));
  }

  @Override
  public int run(List<String> arguments, Terminal messages) {
    return Main.run(arguments, messages);
  }
}
