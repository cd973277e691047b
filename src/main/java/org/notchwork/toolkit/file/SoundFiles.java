package org.notchwork.toolkit.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.Metadata;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.TextOrNumber;

/** Finds and opens the sound files that a piece names. */
public final class SoundFiles {
  public static final Environment.Key<SoundFiles> KEY =
      Environment.Key.onEngineThread(SoundFiles::new);

  private final Environment environment;
  private final Map<String, PagedSound> paged = new HashMap<>();
  private final Set<String> warned = new LinkedHashSet<>();
  private final PagedSound.Cache cache = new PagedSound.Cache();

  private SoundFiles(Environment environment) {
    this.environment = environment;
    environment.atClose(cache::close);
  }

  public String nameOf(TextOrNumber name) {
    return nameOf(name.text(), name.number());
  }

  public String nameOf(@Nullable String text, double number) {
    return environment.get(NumberedStrings.KEY).fileName(text, number);
  }

  /** A negative {@code format} is Csound's code for a file with no header. */
  public SoundInput open(String name, int format, int rawChannels) throws IOException {
    FoundFile file;
    try {
      file = environment.files().sound(name);
    } catch (FileFinder.NotFound e) {
      throw Fault.unreadable(e);
    }
    SoundInput.Raw raw = null;
    if (format < 0) {
      Pcm pcm = rawSamples(format);
      int rate = Numbers.round(environment.setup().sampleRate());
      raw =
          new SoundInput.Raw(new SoundFormat(Container.RAW, pcm.format(), rate, rawChannels), pcm);
    }
    return open(file, raw).warningTo(this::warnOnce);
  }

  private static Pcm rawSamples(int format) {
    return switch (-format) {
      case 2 -> Pcm.of(SampleFormat.INT8, false);
      case 3 -> Pcm.companded(Pcm.Code.A_LAW);
      case 4 -> Pcm.companded(Pcm.Code.MU_LAW);
      case 1, 5 -> Pcm.of(SampleFormat.INT16, false);
      case 6 -> Pcm.of(SampleFormat.INT32, false);
      case 7 -> Pcm.of(SampleFormat.FLOAT, false);
      case 8 -> new Pcm(SampleFormat.INT8, false, Pcm.Code.UNSIGNED);
      case 9 -> Pcm.of(SampleFormat.INT24, false);
      case 10 -> Pcm.of(SampleFormat.DOUBLE, false);
      default -> throw Fault.unsupported("raw format " + format + " is not supported");
    };
  }

  public static SoundInput open(FoundFile file, SoundInput.@Nullable Raw raw) throws IOException {
    Path path = file.path();
    if (path == null) {
      return SoundInput.inMemory(file.open(), file.name(), raw, false);
    }
    return SoundInput.onDisk(path, file.name(), raw);
  }

  private void warnOnce(String warning) {
    if (warned.add(warning)) {
      environment.warn(warning);
    }
  }

  /** What an open file's samples are multiplied by. */
  public double scaleOf(SoundInput file) {
    return isUnscaled(file.format(), file.metadata()) ? 1 : environment.setup().fullScale();
  }

  /** Quirk: floats are taken to be at 0dbfs already, except in a plain WAV, a Wave64 or an AIFF. */
  public static boolean isUnscaled(SoundFormat format, Metadata metadata) {
    Container container = format.container();
    return !format.sampleFormat().isInteger()
        && (container == Container.RAW
            || container == Container.AU
            || container == Container.CAF
            || (container == Container.WAV && (metadata.extensible || metadata.rf64)));
  }

  /** A file for reading in any order, which all the notes that name it share. */
  public PagedSound paged(String name, int format, int rawChannels) {
    String key = format < 0 ? format + " " + rawChannels + " " + name : name;
    return paged(key, () -> open(name, format, rawChannels));
  }

  /** Makes later notes open their files anew, since the piece may have rewritten one. */
  void forget() {
    paged.clear();
  }

  PagedSound paged(String key, PagedSound.Opener opener) {
    PagedSound sound = paged.get(key);
    if (sound == null) {
      sound = new PagedSound(opener, cache);
      paged.put(key, sound);
    }
    return sound;
  }
}
