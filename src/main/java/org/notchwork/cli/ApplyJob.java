package org.notchwork.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.Measurements;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.audio.file.Transfer;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.cli.console.Exit;
import org.notchwork.cli.console.Figures;
import org.notchwork.cli.console.Terminal;
import org.notchwork.cli.live.DeviceOptions;
import org.notchwork.cli.live.LiveOutput;
import org.notchwork.cli.live.Recording;
import org.notchwork.cli.render.RenderMessages;
import org.notchwork.effect.Effect;
import org.notchwork.effect.stream.Blocks;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.effect.stream.Leveller;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.device.Buffering;
import org.notchwork.render.device.Speaker;
import org.notchwork.render.effect.ModelEffect;
import org.notchwork.render.effect.PatchEffect;
import org.notchwork.render.effect.PatchStream;
import org.notchwork.render.options.Options;

/**
 * Puts an effect on one sound, as a stream. "-" stands for a pipe at either end, and adc and dac
 * for a sound card.
 */
final class ApplyJob {
  static final Path PIPE = Path.of("-");

  /** What all the jobs of one command share. It has either a model or a patch. */
  record Recipe(
      @Nullable ModelEffect model,
      @Nullable PatchEffect patch,
      Leveller.Plan level,
      boolean tail,
      @Nullable SampleFormat format,
      Pcm.Code code,
      boolean dither,
      DeviceOptions devices) {}

  /** Takes an effect's output to its end, and returns the exit status. */
  private interface Destination {
    int take(Blocks run, int channels) throws IOException;
  }

  private final Recipe recipe;
  private final Path input;
  private final Path output;
  private final Terminal terminal;
  private final AtomicBoolean interrupted;

  /** Where the input can be read a second time, if anywhere. */
  private @Nullable Path file;

  ApplyJob(Recipe recipe, Path input, Path output, Terminal terminal, AtomicBoolean interrupted) {
    this.recipe = recipe;
    this.input = input;
    this.output = output;
    this.terminal = terminal;
    this.interrupted = interrupted;
    file =
        !isDevice(input, "adc") && !input.equals(PIPE) && Files.isRegularFile(input) ? input : null;
  }

  static boolean isDevice(Path name, String kind) {
    return Options.isDevice(name.toString(), kind);
  }

  int run() {
    try {
      if (isDevice(input, "adc")) {
        return fromDevice();
      }
      PatchEffect patch = recipe.patch();
      if (!input.equals(PIPE)) {
        return fromFile(SoundInput.open(input, true));
      }
      return patch != null && patch.onlyPlaysFiles()
          ? fromKeptPipe()
          : fromFile(SoundInput.open(terminal.in(), "stdin", true));
    } catch (IllegalArgumentException e) {
      terminal.error(input + ": " + e.getMessage());
      return Exit.REFUSED;
    } catch (IOException | Refusal e) {
      return Exit.after(e, terminal);
    }
  }

  /** A file player may start anywhere in the sound, so all of it has to have come. */
  private int fromKeptPipe() throws IOException {
    Path kept = Files.createTempFile("notchwork-input", null);
    try (InputStream again = Files.newInputStream(kept);
        OutputStream copy = Files.newOutputStream(kept)) {
      terminal.in().transferTo(copy);
      file = kept;
      return fromFile(SoundInput.open(again, "stdin", true));
    } finally {
      Files.deleteIfExists(kept);
    }
  }

  private int fromFile(SoundInput reader) throws IOException {
    try (reader) {
      reader.warningTo(terminal::warn);
      Transfer transfer = new Transfer(reader);
      SoundFormat format = reader.format();
      OptionalLong frames = reader.frames();
      long most = recipe.devices().mostFrames(format.sampleRate());
      if (most < frames.orElse(Long.MAX_VALUE)) {
        transfer.cutAt(most);
        frames = OptionalLong.of(most);
      }
      return process(
          format,
          frames,
          transfer::read,
          recipe.tail(),
          (run, channels) ->
              isDevice(output, "dac")
                  ? play(run, format, channels)
                  : write(run, transfer.target(formatFor(format, channels), name())));
    }
  }

  private int fromDevice() throws IOException {
    SoundFormat format = recipe.devices().format();
    try (Recording recording = recipe.devices().record(input.toString())) {
      warmUp(format);
      int status =
          process(
              format,
              OptionalLong.empty(),
              recording,
              recipe.tail(),
              (run, channels) ->
                  isDevice(output, "dac")
                      ? play(run, format, channels)
                      : write(run, new Target(formatFor(format, channels))));
      warnOfDropOuts(recording.dropOuts());
      return status;
    }
  }

  /** Lets the JIT see the effect at work, so that the first steps are on time. */
  private void warmUp(SoundFormat format) throws IOException {
    Terminal mute = terminal.divertedTo(OutputStream.nullOutputStream());
    new ApplyJob(recipe, input, output, mute, interrupted)
        .process(
            format,
            OptionalLong.empty(),
            recipe.devices().rehearsal(),
            false,
            (run, channels) -> {
              new Leveller(new Leveller.Plan(0, 1, false), channels, 1, 1)
                  .pass(run, (samples, frames) -> {});
              return Exit.SUCCESS;
            });
  }

  private int process(
      SoundFormat format,
      OptionalLong frames,
      EffectRun.Source sound,
      boolean tail,
      Destination destination)
      throws IOException {
    EffectRun.Source source = (buffer, count) -> interrupted.get() ? 0 : sound.read(buffer, count);
    PatchEffect patch = recipe.patch();
    if (patch == null) {
      ModelEffect model = Objects.requireNonNull(recipe.model());
      Effect effect = model.prepare(format.sampleRate(), format.channels());
      return destination.take(
          new EffectRun(effect, source, tail, model.automationOf(effect)), effect.outputChannels());
    }
    int step =
        isDevice(input, "adc") ? recipe.devices().buffering(true).step() : EffectRun.BLOCK_FRAMES;

    RenderMessages messages = new RenderMessages(terminal);
    try (PatchStream stream =
        patch.open(format, frames, source, file, null, tail, step, messages)) {
      int status = destination.take(stream, stream.channels());
      stream.notices().forEach(this::warn);
      return status == Exit.SUCCESS && stream.errors() > 0 ? Exit.FAILED : status;
    } finally {
      messages.endLine();
    }
  }

  private int play(Blocks run, SoundFormat source, int channels) throws IOException {
    Buffering buffering = recipe.devices().buffering(isDevice(input, "adc"));
    try (Speaker speaker = Speaker.open(name(), source.sampleRate(), channels, buffering)) {
      Leveller level = new Leveller(recipe.level(), channels, 1, 1);
      // A recording's first step comes before its card has started. Playing that would start the
      // other
      // card too soon, and the wait for the input would then use up its queue for good.
      if (isDevice(input, "adc")) {
        run.next();
      }
      level.pass(
          run,
          (samples, frames) -> {
            if (!interrupted.get()) {
              speaker.write(samples, frames);
            }
          });
      if (!interrupted.get()) {
        speaker.drain();
      }
      warnOfDropOuts(speaker.dropOuts());
      report(
          new SoundFormat(Container.RAW, SampleFormat.INT24, source.sampleRate(), channels),
          run,
          level);
      return interrupted.get() ? Exit.INTERRUPTED : Exit.SUCCESS;
    }
  }

  private void warnOfDropOuts(int count) {
    if (count > 0) {
      warn(LiveOutput.complaint(count));
    }
  }

  /** Such an input becomes a WAV, unless the output's name asks for more loss. */
  static boolean isLossy(Container kind) {
    return kind == Container.OGG_VORBIS || kind == Container.MP3;
  }

  private SoundFormat formatFor(SoundFormat source, int channels) {
    Container own =
        isLossy(source.container()) || output.equals(PIPE) ? Container.WAV : source.container();
    Container container = Container.ofName(output.toString()).orElse(own);
    SampleFormat samples = recipe.format() == null ? source.sampleFormat() : recipe.format();
    if (recipe.format() == null && container == Container.MP3) {
      samples = SampleFormat.INT24;
    } else if (recipe.format() == null
        && !container.canWrite(samples)
        && container.canWrite(SampleFormat.INT24)) {
      warn(
          container
              + " cannot hold the input's "
              + samples.bits()
              + "-bit samples, so it gets 24 bits");
      samples = SampleFormat.INT24;
    }
    return new SoundFormat(container, samples, source.sampleRate(), channels);
  }

  private int write(Blocks run, Target target) throws IOException {
    target.code = recipe.code();
    target.dithered = recipe.dither();
    dropMeasurements(target);
    try (SoundOutput writer =
        output.equals(PIPE)
            ? SoundOutput.create(terminal.out(), name(), target)
            : SoundOutput.create(output, target)) {
      SampleFormat samples = target.format.sampleFormat();
      // Integers stop one step short of +1, and dither needs up to a step more on each side.
      double step = samples.isInteger() ? Math.scalb(1.0, 1 - samples.bits()) : 0;
      double spare = target.dithered ? step : 0;
      Leveller level =
          new Leveller(recipe.level(), target.format.channels(), 1 - spare, 1 - step - spare);
      level.pass(run, writer::write);
      // Ctrl-C is how a recording ends.
      if (interrupted.get() && !isDevice(input, "adc")) {
        writer.keepPartial().ifPresent(kept -> terminal.message("interrupted; kept in " + kept));
        return Exit.INTERRUPTED;
      }
      dropMeasurements(target); // those that followed the samples in a pipe
      writer.commit();
      List<String> dropped = writer.dropped();
      if (!dropped.isEmpty()) {
        warn("dropped " + String.join("; ", dropped));
      }
      if (target.dithered && !samples.isInteger()) {
        warn("floats take no dither; for integers, add --format short");
      }
      report(target.format, run, level);
      return Exit.SUCCESS;
    }
  }

  private void dropMeasurements(Target target) {
    ModelEffect model = recipe.model();
    Leveller.Plan level = recipe.level();
    if (model == null
        || model.isEverWet()
        || level.peak() > 0
        || level.gain() != 1
        || level.guard()) {
      Measurements.drop(target.metadata);
    }
  }

  private static String decibels(double level) {
    return Figures.fixed(20 * Math.log10(level), 2) + " dB";
  }

  private void report(SoundFormat format, Blocks run, Leveller level) {
    String peak = "peak " + decibels(level.peak()) + "FS";
    if (level.overs() > 0) {
      warn(
          Figures.count(level.overs(), "sample")
              + (format.sampleFormat().isInteger()
                  ? " clipped"
                  : " above full scale, to be clipped when played")
              + " ("
              + peak
              + "); try --guard, or --normalize 0.99");
    }
    if (run.tailWasCut()) {
      warn(
          "the tail was still ringing after "
              + EffectRun.MAX_TAIL_SECONDS
              + " s, and was cut there");
    }
    terminal.message(
        name()
            + ": "
            + Figures.fixed((double) level.frames() / format.sampleRate(), 3)
            + " s, "
            + Figures.count(format.channels(), "channel")
            + ", "
            + peak
            + (level.guardGain() < 1 ? ", lowered by " + decibels(1 / level.guardGain()) : ""));
  }

  private String name() {
    return output.equals(PIPE) ? "stdout" : output.toString();
  }

  private void warn(String text) {
    terminal.warn(name() + ": " + text);
  }
}
