package org.notchwork.opcode.file;

import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.Target;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.toolkit.file.WrittenFiles;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;

/**
 * The numbers by which fout and ftaudio name a kind of file: tens for its header, units for its
 * samples.
 */
final class SoundFormats {
  private static final int IRCAM = 40;
  private static final int OGG = 50;
  private static final int SIGNED_BYTES = 1;
  private static final SampleFormat[] SAMPLES = {
    SampleFormat.INT16,
    SampleFormat.INT8,
    SampleFormat.INT16,
    SampleFormat.INT16,
    SampleFormat.INT16,
    SampleFormat.INT32,
    SampleFormat.FLOAT,
    SampleFormat.INT8,
    SampleFormat.INT24,
    SampleFormat.DOUBLE
  };

  private SoundFormats() {}

  /** What a number leaves open is as the flags have it for the main output. */
  static Target of(double number, int channels, Environment environment) {
    WrittenFiles files = environment.get(WrittenFiles.KEY);
    Target usual = files.usual();
    // The first three numbers are older than the scheme.
    int given = Numbers.round(number);
    int code =
        given == 0 ? 36 : given == 1 || given > OGG ? 34 : given == 2 ? 4 : Math.max(0, given);
    if (code >= IRCAM && files.isPermitted()) {
      throw Fault.unsupported(
          "the format "
              + code
              + " ("
              + (code == OGG ? "Ogg Vorbis" : "IRCAM")
              + ") is not supported; 10 to 19 are WAV");
    }
    Container container =
        switch (code / 10) {
          case 1 -> Container.WAV;
          case 2 -> Container.AIFF;
          case 3 -> Container.RAW;
          default -> usual.format.container();
        };
    int kind = code % 10;
    if (container == Container.WAV && kind == SIGNED_BYTES) {
      throw new Fault("a WAV cannot hold signed bytes; the format 17 has unsigned ones");
    }
    if (channels < 1 || channels > 256) {
      throw new Fault("a file has 1 to 256 channels, not " + channels);
    }
    SampleFormat samples = kind == 0 ? usual.format.sampleFormat() : SAMPLES[kind];
    Target target =
        new Target(
            new SoundFormat(
                container, samples, Numbers.round(environment.setup().sampleRate()), channels));
    target.code =
        switch (kind) {
          case 0 -> usual.code;
          case 2 -> Pcm.Code.A_LAW;
          case 3 -> Pcm.Code.MU_LAW;
          case 7 -> Pcm.Code.UNSIGNED;
          default -> Pcm.Code.SIGNED;
        };
    target.metadata.extensible = code < 10 && usual.metadata.extensible;
    target.metadata.rf64 = code < 10 && usual.metadata.rf64;
    return target;
  }

  static boolean isCompanded(Target target) {
    return target.code == Pcm.Code.A_LAW || target.code == Pcm.Code.MU_LAW;
  }

  /** The sample that stands for full scale. Quirk: a file with no header takes them as they are. */
  static double fullScale(Target target, Setup setup) {
    SampleFormat samples = target.format.sampleFormat();
    if (target.format.container() != Container.RAW) {
      return setup.fullScale();
    }
    if (isCompanded(target)) {
      return Short.MAX_VALUE;
    }
    return samples.isInteger() ? Math.scalb(1.0, samples.bits() - 1) : 1;
  }
}
