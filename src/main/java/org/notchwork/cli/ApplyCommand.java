package org.notchwork.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Interrupt;
import org.notchwork.cli.console.Overwriting;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.live.DeviceOptions;
import org.notchwork.effect.Model;
import org.notchwork.effect.stream.Leveller;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.effect.ModelEffect;
import org.notchwork.render.effect.PatchEffect;
import org.notchwork.render.options.Formats;
import org.notchwork.render.options.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Puts a phaser on sound files. */
@Command(
    name = "apply",
    header = "Put a phaser, or any patch, on sound files.",
    footer = {
      "%nExits with 0, 1 if a note of a patch failed, or 2 if any input was refused.",
      "%nExample:%n  notchwork apply guitar.wav -o phased.wav --preset swirl --rate 0.4"
    })
final class ApplyCommand implements Callable<Integer> {
  private static final double DELAY_PEAK = 0.99;
  private static final String FORMATS = "schar, uchar, short, 24bit, long, float or double";

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "IN",
      description =
          "WAV, AIFF, AU, CAF, Wave64, FLAC, Ogg Vorbis or MP3 files, - for a pipe, or adc to record.")
  private List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A file, - for a pipe, dac to play, or a folder for many inputs.")
  private String output = "";

  @Mixin private EffectOptions effect = new EffectOptions();

  @Mixin private PatchOptions patch = new PatchOptions();

  @Mixin private LevelOptions level = new LevelOptions();

  @Mixin private DeviceOptions devices = new DeviceOptions();

  @Option(names = "--tail", description = "Let the resonance ring out past the end.")
  private boolean tail;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = FORMATS + " (default: the input's).")
  private @Nullable String format;

  ApplyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ApplyJob.Recipe recipe = recipe();
    AtomicBoolean interrupted = new AtomicBoolean();
    List<Path> outputs = outputs();
    for (Path out : outputs) {
      Overwriting.refuse(patch.files, out);
    }
    Interrupt interrupt =
        Interrupt.calls(
            () -> {
              interrupted.set(true);
              Optional.ofNullable(recipe.patch()).ifPresent(PatchEffect::cancel);
            });
    try {
      return IntStream.range(0, inputs.size())
          .parallel()
          .map(
              i ->
                  interrupted.get()
                      ? Exit.INTERRUPTED
                      : new ApplyJob(recipe, inputs.get(i), outputs.get(i), terminal, interrupted)
                          .run())
          .max()
          .orElseThrow();
    } finally {
      interrupt.close();
    }
  }

  private ApplyJob.Recipe recipe() {
    PatchEffect orchestra = patch.compile(effect, WorkingFolder.OF_PROCESS, terminal);
    ModelEffect model = orchestra == null ? patch.model(effect, terminal) : null;
    boolean scaledByDefault =
        model != null && model.at(0).model() == Model.DELAY && model.isEverWet();
    devices.requireDuration();
    SampleFormat samples = samplesNamed(format);
    boolean pedal = ApplyJob.isDevice(inputs.get(0), "adc") && Options.isDevice(output, "dac");
    Leveller.Plan plan = level.plan(scaledByDefault && !pedal ? DELAY_PEAK : 0);
    if (pedal && (plan.peak() > 0 || plan.guard())) {
      throw new IllegalArgumentException(
          "--normalize and --guard need the whole sound first; live, use --gain");
    }
    Pcm.Code code = "uchar".equals(format) ? Pcm.Code.UNSIGNED : Pcm.Code.SIGNED;
    return new ApplyJob.Recipe(model, orchestra, plan, tail, samples, code, level.dither, devices);
  }

  /** Null if no format was asked for. */
  static @Nullable SampleFormat samplesNamed(@Nullable String format) {
    SampleFormat samples = format == null ? null : Formats.samplesNamed(format);
    if (format != null && samples == null) {
      throw new IllegalArgumentException("--format is " + FORMATS + ", not '" + format + "'");
    }
    return samples;
  }

  /** One for each input, all checked before any is written. */
  private List<Path> outputs() throws IOException {
    Path target = Path.of(output);
    if (Options.isDevice(output, "dac")
        || inputs.stream().anyMatch(input -> ApplyJob.isDevice(input, "adc"))) {
      if (inputs.size() > 1 || (!Options.isDevice(output, "dac") && Files.isDirectory(target))) {
        throw new IllegalArgumentException(
            "a sound card goes with one input and one output; for a file or folder of its name, write ./dac or ./adc");
      }
      return List.of(target);
    }
    if (inputs.size() == 1 && !Files.isDirectory(target) && !output.endsWith("/")) {
      Overwriting.refuse(inputs, target);
      return List.of(target);
    }
    boolean namesAFile =
        !output.endsWith("/") && (Files.exists(target) || Container.ofName(output).isPresent());
    if (inputs.contains(ApplyJob.PIPE)
        || target.equals(ApplyJob.PIPE)
        || (namesAFile && !Files.isDirectory(target))) {
      throw new IllegalArgumentException(
          "many inputs need a folder for -o, and a pipe goes with one input and one output");
    }
    Map<Path, Path> inputByOutput = new LinkedHashMap<>();
    for (Path input : inputs) {
      Path out = target.resolve(writableName(String.valueOf(input.getFileName())));
      Path other = inputByOutput.put(out, input);
      if (other != null) {
        throw new IllegalArgumentException(
            other + " and " + input + " would both be written to " + out);
      }
      Overwriting.refuse(inputs, out);
    }
    if (!Files.isDirectory(target)) {
      Files.createDirectories(target);
    }
    return List.copyOf(inputByOutput.keySet());
  }

  private static String writableName(String name) {
    boolean lossy = Container.ofName(name).filter(ApplyJob::isLossy).isPresent();
    return lossy ? name.substring(0, name.lastIndexOf('.')) + ".wav" : name;
  }
}
