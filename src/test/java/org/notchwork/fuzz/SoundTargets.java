package org.notchwork.fuzz;

import static org.notchwork.testing.SoundBytes.aiff;
import static org.notchwork.testing.SoundBytes.aiffFormat;
import static org.notchwork.testing.SoundBytes.big;
import static org.notchwork.testing.SoundBytes.bigChunk;
import static org.notchwork.testing.SoundBytes.chunk;
import static org.notchwork.testing.SoundBytes.join;
import static org.notchwork.testing.SoundBytes.little;
import static org.notchwork.testing.SoundBytes.noise;
import static org.notchwork.testing.SoundBytes.wav;
import static org.notchwork.testing.SoundBytes.wavFormat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.audio.file.Transfer;
import org.notchwork.testing.Checks;
import org.notchwork.testing.OggBytes;

/** The readers of sound files and their tags, and the writers that take those tags over. */
final class SoundTargets {
  private static final int MOST_SAMPLES = 1 << 20;
  private static final List<Container> WRITTEN =
      List.of(
          Container.WAV,
          Container.W64,
          Container.AIFF,
          Container.CAF,
          Container.AU,
          Container.FLAC);

  private static final List<String> MARKS =
      List.of(
          "riff w64",
          "WAVE wav",
          "FORM aiff",
          "caff caf",
          ".snd au",
          "dns. au",
          "fLaC flac",
          "OggS ogg");

  private SoundTargets() {}

  /** The target that an input belongs to, by the first of these marks that its start has. */
  static String formatOf(byte[] input) {
    String start = new String(input, 0, Math.min(input.length, 128), StandardCharsets.ISO_8859_1);
    for (String mark : MARKS) {
      if (start.contains(mark.substring(0, 4))) {
        return mark.substring(5);
      }
    }
    return "mp3";
  }

  /** Reads as from a pipe, and as from a file, which is then converted as {@code apply} does it. */
  static void read(byte[] input) throws IOException {
    try (SoundInput piped = SoundInput.open(new ByteArrayInputStream(input), "f", true)) {
      drain(piped);
    } catch (IOException refused) {
      requireMeant(refused);
    }
    byte[] sealed = OggBytes.sealed(input); // or no change to a page would get past its checksum
    try (SoundInput file = SoundInput.inMemory(new ByteArrayInputStream(sealed), "f", null, true)) {
      file.skip(input.length % 7);
      drain(file);
      convert(file, WRITTEN.get(input.length % WRITTEN.size()));
    } catch (IOException refused) {
      requireMeant(refused);
      throw refused;
    }
  }

  /** A reader turns any exception into a refusal, which must not hide a slip in our own code. */
  private static void requireMeant(IOException refusal) {
    for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
      if (cause instanceof RuntimeException slip) {
        throw slip;
      }
    }
  }

  private static void drain(SoundInput reader) throws IOException {
    double[] block = new double[256 * reader.format().channels()];
    for (int samples = 0; samples < MOST_SAMPLES && reader.read(block, 256) > 0; ) {
      samples += block.length;
    }
  }

  /** Whatever came in, what goes out must be readable without a warning. */
  private static void convert(SoundInput file, Container container) {
    int channels = Math.min(file.format().channels(), 8);
    Target target =
        new Transfer(file)
            .target(new SoundFormat(container, SampleFormat.INT16, 8000, channels), "f");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (SoundOutput output = SoundOutput.create(bytes, "f", target)) {
      output.write(new double[channels], 1);
      output.commit();
      output.dropped();
      try (SoundInput back =
          SoundInput.open(new ByteArrayInputStream(bytes.toByteArray()), "f", true)) {
        if (back.skip(2) != 1 || !back.warnings().isEmpty()) {
          throw new AssertionError(container + " came back wrong: " + back.warnings());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<byte[]> seeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>(byHand());
    Path file = Files.createTempFile("seed", null);
    double[] sine = IntStream.range(0, 64).mapToDouble(i -> Math.sin(i / 9.0)).toArray();
    for (Container container : WRITTEN) {
      for (SampleFormat samples : SampleFormat.values()) {
        if (container.canWrite(samples)) {
          seeds.add(
              Files.readAllBytes(
                  Checks.write(file, new SoundFormat(container, samples, 8000, 2), sine)));
        }
      }
      try (SoundInput rich = SoundInput.open(new ByteArrayInputStream(seeds.get(0)), "f", true);
          SoundOutput output =
              SoundOutput.create(
                  file,
                  new Transfer(rich)
                      .target(new SoundFormat(container, SampleFormat.INT16, 8000, 4), "f.rf64"))) {
        output.write(sine, 16);
        output.commit();
      }
      seeds.add(Files.readAllBytes(file));
    }
    Files.delete(file);
    for (File lossy : new File("src/test/resources/sounds").listFiles(File::isFile)) {
      seeds.add(Files.readAllBytes(lossy.toPath()));
    }
    seeds.add(OggBytes.antique(2, 64, 5, 0, 4));
    return seeds;
  }

  /** What our writers do not make. The first has every kind of metadata. */
  private static List<byte[]> byHand() {
    byte[] noise = big(1, noise(136, 8));
    byte[] data = chunk("data", noise);
    byte[] frames =
        join(
            "TIT2",
            big(4, 5),
            "\0\0\0Song",
            "TDAT",
            big(4, 5),
            "\0\0\0" + "0403",
            "WOAR",
            big(4, 1),
            "\0\0x",
            "APIC",
            big(4, 9),
            "\0\0\0png\0\3\0\377\0");
    byte[] id3 = join("ID3\3\0\0", big(4, frames.length), frames);
    byte[] ape = join(little(4, 1, 0), "Year\0" + "1", "APETAGEX", little(4, 2000, 46, 1, 0, 0, 0));
    return List.of(
        wav(
            wavFormat(0xFFFE, 4, 8, 16, little(2, 22, 16), little(4, 0x33, 1), new byte[12]),
            chunk("bext", "take"),
            chunk("smpl", little(4, 0, 0, 0, 57, 9, 0, 0, 1, 0, 0, 1, 2, 9, 0, 0)),
            chunk("inst", big(1, 57, 0, 3, 10, 90, 1, 127)),
            chunk("cue ", little(4, 1, 1, 5), "data", little(4, 0, 0, 5)),
            chunk(
                "LIST", "adtl", chunk("labl", little(4, 1), "A\0"), chunk("ltxt", little(4, 1, 3))),
            chunk("LIST", "INFO", chunk("IART", "Me\0")),
            chunk("id3 ", id3),
            data),
        join(
            id3,
            wav(wavFormat(1, 1, 4, 24), data, chunk("iXML", "<a/>")),
            ape,
            "TAG",
            "x".repeat(125)),
        wav(wavFormat(0x11, 2, 32, 4), data),
        wav(wavFormat(2, 2, 32, 4), data),
        wav(wavFormat(7, 1, 1, 8), "data", little(4, 0), noise),
        aiff(
            "AIFC",
            bigChunk("SSND", new byte[8], noise),
            aiffFormat(2, 2, 16, "ima4"),
            bigChunk("COMT", big(2, 1, 0, 0, 0, 2), "hi"),
            bigChunk("CHAN", big(4, 0, 0, 2, 2, 0, 0, 0, 0, 1, 0, 0, 0, 0))));
  }
}
