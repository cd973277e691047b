package org.notchwork.render.options;

import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.Speakers;
import org.notchwork.audio.file.Target;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** Csound's names for kinds of sound file and of sample. */
public final class Formats {
  /** The speakers that Csound states in an extensible WAV, by the number of channels. */
  private static final int[] USUAL_MASKS = {0, 0x4, 0x3, 0, 0x33, 0, 0x3F, 0, 0xFF};

  private Formats() {}

  public static @Nullable SampleFormat samplesNamed(String name) {
    return switch (name) {
      case "schar", "uchar" -> SampleFormat.INT8;
      case "short" -> SampleFormat.INT16;
      case "24bit" -> SampleFormat.INT24;
      case "long" -> SampleFormat.INT32;
      case "float" -> SampleFormat.FLOAT;
      case "double" -> SampleFormat.DOUBLE;
      default -> null;
    };
  }

  private static @Nullable Container containerNamed(String name) {
    return switch (name) {
      case "wav", "wavex", "rf64" -> Container.WAV;
      case "w64" -> Container.W64;
      case "caf" -> Container.CAF;
      case "aiff" -> Container.AIFF;
      case "au" -> Container.AU;
      case "flac" -> Container.FLAC;
      case "raw" -> Container.RAW;
      default -> null;
    };
  }

  /** Obeys SFOUTYP, where no flag has chosen the kind of file. */
  public static void applyDefault(Options options) {
    String name = options.environment.getOrDefault("SFOUTYP", "");
    if (options.container != null || name.isEmpty() || !options.writesSound) {
      return;
    }
    options.container =
        switch (name) {
          case "WAV", "WAVE" -> Container.WAV;
          case "AIFF" -> Container.AIFF;
          case "RAW" -> Container.RAW;
          case "IRCAM" ->
              throw new Refusal(Problem.unsupported(null, "SFOUTYP=IRCAM is not supported"));
          default -> throw new Refusal(null, "SFOUTYP is WAV, AIFF or RAW, not '" + name + "'");
        };
  }

  /** The file that the flags ask for. Where they choose no kind, its name does. */
  public static Target target(Options options, String name, int sampleRate, int channels) {
    Container container =
        options.container != null
            ? options.container
            : Container.ofName(name).orElse(Container.WAV);
    SampleFormat samples = options.sampleFormat;
    Target target = new Target(new SoundFormat(container, samples, sampleRate, channels));
    target.code =
        switch (options.samplesName) {
          case "uchar" -> Pcm.Code.UNSIGNED;
          case "alaw" -> Pcm.Code.A_LAW;
          case "ulaw" -> Pcm.Code.MU_LAW;
          default -> Pcm.Code.SIGNED;
        };
    // Quirk: only -s and -c are dithered, and in a file the noise is triangular whatever was asked.
    Given dither = options.last(Flag.DITHER);
    target.dithered =
        dither != null
            && !dither.text().equals("0")
            && samples.bits() <= 16
            && target.code == Pcm.Code.SIGNED;
    target.metadata.rf64 = options.containerName.equals("rf64");
    if (container == Container.WAV
        && !options.containerName.isEmpty()
        && !options.containerName.equals("wav")) {
      target.metadata.extensible = true;
      target.metadata.speakers =
          Speakers.ofMask(channels < USUAL_MASKS.length ? USUAL_MASKS[channels] : 0, channels);
    }
    if (options.has(Flag.TAGS)) {
      OutputTags.add(options, target.metadata);
    }
    return target;
  }

  static void choose(String samplesName, Options options) {
    SampleFormat samples = samplesNamed(samplesName);
    options.sampleFormat = samples == null ? SampleFormat.INT16 : samples;
    options.samplesName = samplesName;
  }

  /** Obeys --format, whose parts come in any order. */
  static void apply(Given given, Options options) {
    for (String part : given.text().split(":")) {
      SampleFormat samples = samplesNamed(part);
      Container container = containerNamed(part);
      if (samples != null || part.equals("alaw") || part.equals("ulaw")) {
        choose(part, options);
      } else if (container != null) {
        options.container = container;
        options.containerName = part;
      } else {
        throw given
            .argument()
            .unsupported(
                "the format '"
                    + part
                    + "' is not supported; use short, 24bit, long, float, double, schar, uchar, alaw or ulaw,"
                    + " and wav, wavex, rf64, w64, aiff, caf, au, flac or raw");
      }
    }
  }
}
