package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.Metadata;
import org.notchwork.audio.codec.Metadata.Tag;
import org.notchwork.audio.file.SoundInput;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.testing.Checks;

/** What {@code apply} carries over beside the samples. */
class ApplyKeepsTest {
  private static final byte[] FORMAT = wavFormat(1, 2, 4, 16);
  private static final byte[] DATA = chunk("data", little(2, noise(4000, 14)));
  private static final byte[] BEXT =
      chunk("bext", "take 1", new byte[332], little(8, 158_760_000), new byte[256]);
  private static final byte[] LOOP =
      chunk("smpl", little(4, 0, 0, 125_000, 57, 3L << 30, 0, 0, 1, 0, 0, 1, 100, 299, 0, 0));
  private static final byte[] CUE =
      chunk("cue ", little(4, 1, 1, 500), "data", little(4, 0, 0, 500));
  private static final byte[] LABEL = chunk("LIST", "adtl", chunk("labl", little(4, 1), "Drop\0"));
  private static final byte[] TITLE = chunk("LIST", "INFO", chunk("INAM", "Song\0"));
  private static final byte[] XML = chunk("iXML", "<take/>");
  private static final byte[] RICH =
      wav(FORMAT, BEXT, chunk("PEAK", new byte[24]), DATA, LOOP, CUE, LABEL, TITLE, XML);
  private static final byte[] ART = join("\377\330\377\0\377", big(1, noise(300, 8)));

  @TempDir Path folder;
  private String messages = "";

  private Path apply(Path in, String name, Object... options) {
    Path out = folder.resolve(name);
    messages =
        Cli.run(Stream.concat(Stream.of("apply", in, "-o", out), Stream.of(options)).toArray())
            .expect(0)
            .err();
    return out;
  }

  private Path apply(byte[] in, String name, Object... options) throws IOException {
    return apply(Files.write(folder.resolve("in"), in), name, options);
  }

  private static String latin(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static void assertHolds(byte[] file, byte[]... parts) {
    for (byte[] part : parts) {
      assertThat(latin(file)).containsOnlyOnce(latin(part));
    }
  }

  private static Metadata metadataOf(Path file) throws IOException {
    try (SoundInput input = SoundInput.open(file, true)) {
      assertThat(input.warnings()).isEmpty();
      return input.metadata();
    }
  }

  @Test
  void aWavsChunksStayAsTheyAreExceptItsPeaks() throws IOException {
    byte[] out = Files.readAllBytes(apply(RICH, "out.wav"));
    assertHolds(out, BEXT, LOOP, CUE, LABEL, TITLE, XML);
    assertThat(latin(out)).doesNotContain("PEAK");
    assertThat(messages).doesNotContain("warning");
  }

  @Test
  void chunksAfterAPipesSamplesReachAFileAndAreMissedInAPipe() throws IOException {
    Path out = folder.resolve("out.wav");
    Cli.withInput(RICH, Map.of(), "apply", "-", "-o", out, "--mix", 0).expect(0);
    assertHolds(Files.readAllBytes(out), BEXT, LOOP, TITLE, DATA);
    Cli piped = Cli.withInput(RICH, Map.of(), "apply", "-", "-o", "-").expect(0);
    assertHolds(piped.bytes(), BEXT);
    assertThat(piped.err()).contains("dropped", "followed the samples");
  }

  @Test
  void loopsCuesAndTagsGoThroughAnAiffAndBack() throws IOException {
    Path aiff = apply(RICH, "out.aiff");
    assertThat(messages)
        .contains("dropped the broadcast data", "'iXML'")
        .doesNotContain("loops", "cues", "tags");
    // 75 cents above 57 is 25 below 58, and the loop goes to and fro between markers 1 and 2.
    assertHolds(
        Files.readAllBytes(aiff),
        bigChunk("NAME", "Song"),
        bigChunk("INST", big(1, 58, -25, 0, 127, 1, 127), big(2, 0, 2, 1, 2, 0, 0, 0)),
        join(big(2, 2), big(4, 300)),
        join(big(4, 500), "\4Drop"));
    assertHolds(Files.readAllBytes(apply(aiff, "back.wav")), LOOP, CUE, LABEL, TITLE);
  }

  @ParameterizedTest
  @CsvSource({
    "flac, the cues; the loops and the base note; the broadcast",
    "w64, the tags; the cues; the loops and the base note; the 'iXML'",
    "raw, the tags; the cues"
  })
  void whatATargetCannotHoldIsNamed(String extension, String lost) throws IOException {
    apply(RICH, "out." + extension);
    assertThat(messages).contains("warning", "dropped " + lost);
  }

  @ParameterizedTest
  @CsvSource({"flac, flac", "ogg, flac", "ogg, wav", "flac, aiff", "flac, caf", "flac, au"})
  void tagsFromSoxReachSoxAgain(String source, String between) throws Exception {
    Checks.assumeInstalled("sox");
    Path in = folder.resolve("in." + source);
    Checks.run(
        "sox",
        "-n",
        "-r",
        8000,
        "--comment",
        "TITLE=Song",
        "--add-comment",
        "ARTIST=Me",
        "--add-comment",
        "ARTIST=You",
        "--add-comment",
        "OWN=a=b",
        in,
        "synth",
        0.1,
        "sine",
        300,
        "vol",
        0.1);
    Path middle = apply(in, "middle." + between, "--format", "short");
    assertThat(messages).doesNotContain("warning");
    assertThat(Checks.run("sox", "--i", "-s", middle)).contains("800");
    assertThat(Checks.run("sox", "--i", "-a", apply(middle, "out.flac")).lines())
        .containsExactlyInAnyOrder("TITLE=Song", "ARTIST=Me", "ARTIST=You", "OWN=a=b");
  }

  private static byte[] id3Frame(int version, String old, String id, Object... parts) {
    byte[] body = join(parts);
    return version == 2
        ? join(old, big(3, body.length), body)
        : join(id, version == 3 ? big(4, body.length) : sevenBits(body.length), new byte[2], body);
  }

  private static byte[] sevenBits(int size) {
    return big(1, size >> 21, size >> 14 & 127, size >> 7 & 127, size & 127);
  }

  private static byte[] mp3() throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources/sounds/tone.mp3"));
  }

  @ParameterizedTest
  @CsvSource({"2, false", "3, false", "3, true", "4, false"})
  void anMp3sTagsAndCoverReachEveryTargetThatHoldsThem(int version, boolean unsynchronised)
      throws IOException {
    byte[] frames =
        join(
            id3Frame(version, "TT2", "TIT2", "\1", "Süß 音".getBytes(StandardCharsets.UTF_16)),
            id3Frame(version, "TCO", "TCON", "\0(17)"),
            id3Frame(version, "TDA", "TDAT", "\0" + "0403"),
            id3Frame(version, "TYE", "TYER", "\0" + "2020"),
            id3Frame(version, "COM", "COMM", "\0eng\0caf\351"),
            id3Frame(
                version,
                "PIC",
                "APIC",
                "\0",
                version == 2 ? "JPG" : "image/jpeg\0",
                "\3front\0",
                ART),
            new byte[20]);
    frames = unsynchronised ? join(latin(frames).replace("\377", "\377\0")) : frames;
    byte[] in =
        join(
            "ID3",
            big(1, version, 0, unsynchronised ? 0x80 : 0),
            sevenBits(frames.length),
            frames,
            mp3());
    for (String extension : List.of("wav", "aiff", "flac", "mp3")) {
      Metadata kept = metadataOf(apply(in, "out." + extension, "--format", "short"));
      assertThat(messages).doesNotContain("dropped");
      assertThat(kept.tags)
          .contains(
              new Tag("TITLE", "Süß 音"),
              new Tag("GENRE", "Rock"),
              new Tag("DATE", "2020-03-04"),
              new Tag("COMMENT", "café"));
      assertThat(kept.pictures)
          .singleElement()
          .usingRecursiveComparison()
          .isEqualTo(new Metadata.Picture(3, "image/jpeg", "front", ART));
    }
  }

  @Test
  void tagsAtTheEndAreFoundAndTheRicherWins() throws IOException {
    byte[] item = join(little(4, 4, 0), "Title\0Long");
    byte[] ape = join(item, "APETAGEX", little(4, 2000, item.length + 32, 1, 0, 0, 0));
    byte[] id3 =
        join("TAG", "%-30s%-30s%-30s1999".formatted("Short", "Me", ""), new byte[29], big(1, 4, 8));
    assertThat(metadataOf(apply(join(wav(FORMAT, DATA), ape, id3), "out.flac")).tags)
        .containsExactly(
            new Tag("TITLE", "Long"),
            new Tag("ARTIST", "Me"),
            new Tag("DATE", "1999"),
            new Tag("TRACKNUMBER", "4"),
            new Tag("GENRE", "Jazz"));
  }

  @Test
  void metadataPastTheLimitsIsDroppedAndNamed() throws IOException {
    Object[] titles =
        IntStream.range(0, 9000).mapToObj(i -> chunk("%04d".formatted(i), "a\0")).toArray();
    apply(
        wav(
            FORMAT,
            DATA,
            chunk("huge", new byte[Metadata.MOST_BYTES + 2]),
            chunk("LIST", "INFO", join(titles))),
        "out.flac");
    assertThat(messages).contains("'huge' chunk, past the limits", "after the first 8192");
  }

  private static byte[] extensible(int channels, int mask, String guid) {
    return wavFormat(
        0xFFFE,
        channels,
        2 * channels,
        16,
        little(2, 22, 16),
        little(4, mask, 1),
        HexFormat.of().parseHex(guid));
  }

  @ParameterizedTest
  @CsvSource({
    "wav, 0x3F",
    "wav, 0",
    "flac, 0x3F",
    "flac, 0x60F",
    "aiff, 0x3F",
    "caf, 0x633",
    "w64, 0x60F"
  })
  void theSpeakerMaskComesBack(String extension, int mask) throws IOException {
    byte[] format = extensible(6, mask, "00001000800000aa00389b71");
    byte[] data = chunk("data", little(2, noise(600, 16)));
    Path middle = apply(wav(format, data), "middle." + extension, "--mix", 0);
    assertThat(apply(middle, "back.wav", "--mix", 0)).hasBinaryContent(wav(format, data));
  }

  @Test
  void ambisonicsStayAmbisonics() throws IOException {
    byte[] format = extensible(4, 0, "2107d3118644c8c1ca000000");
    Path middle = apply(wav(format, DATA), "middle.caf");
    assertHolds(Files.readAllBytes(apply(middle, "back.wav")), format);
    apply(middle, "out.flac");
    assertThat(messages).contains("dropped the speaker layout");
  }

  /** Apple's layout 124 is C L R Ls Rs LFE. */
  @Test
  void anAiffsChannelsTakeTheOrderOfWav() throws IOException {
    byte[] in =
        aiff(
            "AIFF",
            aiffFormat(6, 1, 16, ""),
            bigChunk("CHAN", big(2, 124, 6), new byte[8]),
            bigChunk("SSND", new byte[8], big(2, 3, 1, 2, 5, 6, 4)));
    assertHolds(
        Files.readAllBytes(apply(in, "out.wav", "--mix", 0)),
        chunk("data", little(2, 1, 2, 3, 4, 5, 6)));
  }

  /** Vorbis has L C R Ls Rs LFE, and SoX writes channels as they come. */
  @Test
  void anOggsChannelsTakeTheOrderOfWav() throws Exception {
    Checks.assumeInstalled("sox");
    Path in = folder.resolve("in.ogg");
    Checks.run(
        "sh",
        "-c",
        "sox -n -r 48000 -c 6 -C 6 \"$0\" synth 0.1 sine 200 sine 300 sine 400 sine 500 sine 600 sine 60 vol 0.2",
        in);
    double[] vorbis = Checks.samplesOf(in);
    int[] from = {0, 2, 1, 5, 3, 4};
    assertThat(Checks.samplesOf(apply(in, "out.wav", "--mix", 0)))
        .containsExactly(
            IntStream.range(0, vorbis.length)
                .mapToDouble(i -> vorbis[i - i % 6 + from[i % 6]])
                .toArray(),
            within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "-1, windows-1252, It\u2019s caf\u00e9 \u2013 \u20ac5",
    "0, windows-1252, \u201ca\u201d",
    "1251, windows-1251, \u041f\u0435\u0441\u043d\u044f",
    "932, MS932, \u6b4c",
    "437, cp437, caf\u00e9",
    "28592, ISO-8859-2, \u0141\u00f3d\u017a",
    "65001, UTF-8, \u6b4c"
  })
  void textComesOutAsItWasTyped(int codePage, String charset, String title) throws IOException {
    byte[] set = codePage < 0 ? new byte[0] : chunk("CSET", little(2, codePage, 0, 0, 0));
    byte[] list = chunk("LIST", "INFO", chunk("INAM", title.getBytes(charset), "\0"));
    for (byte[] in : List.of(wav(FORMAT, set, DATA, list), wav(FORMAT, list, set, DATA))) {
      assertThat(metadataOf(apply(in, "out.flac")).valuesOf("TITLE")).containsExactly(title);
      assertThat(messages).doesNotContain("warning");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"flac", "wav", "aiff", "caf"})
  void loudnessTagsLastOnlyWhileTheyAreTrue(String extension) throws IOException {
    Metadata tags = new Metadata();
    tags.addTag("TITLE", "Song");
    tags.addTag("REPLAYGAIN_TRACK_GAIN", "+3.2 dB");
    tags.addTag("R128_TRACK_GAIN", "512");
    Path in = folder.resolve("in." + extension);
    try (SoundOutput file =
        SoundOutput.create(
            in,
            new Target(
                new SoundFormat(
                    Container.ofName(in.toString()).orElseThrow(), SampleFormat.INT16, 8000, 1),
                tags))) {
      file.write(new double[800], 800);
      file.commit();
    }
    assertThat(metadataOf(apply(in, "same." + extension, "--mix", 0)).tags).hasSize(3);
    assertThat(metadataOf(apply(in, "loud." + extension, "--gain", 9)).tags)
        .containsExactly(new Metadata.Tag("TITLE", "Song"));
    assertThat(messages).contains("dropped the ReplayGain");
  }

  @Test
  void theLoudnessInBroadcastDataIsMarkedAsNotMeasured() throws IOException {
    byte[] before = join(new byte[346], little(2, 2), new byte[64]);
    byte[] in = wav(FORMAT, chunk("bext", before, little(2, -2300, 500, -100, -2000, -2100)), DATA);
    assertHolds(
        Files.readAllBytes(apply(in, "out.wav", "--gain", -1)),
        chunk("bext", before, little(2, 0x7FFF, 0x7FFF, 0x7FFF, 0x7FFF, 0x7FFF)));
    assertThat(messages).contains("the loudness in the broadcast data");
  }
}
