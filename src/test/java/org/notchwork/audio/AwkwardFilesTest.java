package org.notchwork.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.notchwork.audio.Reading.assertGives;
import static org.notchwork.audio.Reading.fromPipe;
import static org.notchwork.audio.Reading.read;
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
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.testing.Checks;

/** Files with wrong sizes, cut-off ends and odd layouts give every whole frame, and say why. */
class AwkwardFilesTest {
  private static final long[] SAMPLES = noise(6000, 16);
  private static final byte[] DATA = little(2, SAMPLES);
  private static final byte[] STEREO = wavFormat(1, 2, 4, 16);
  private static final byte[] TITLE = chunk("LIST", "INFO", chunk("INAM", "a title ".repeat(9)));

  @TempDir Path folder;

  private Reading fromFile(byte[] bytes) throws IOException {
    return read(SoundReader.open(Files.write(folder.resolve("odd"), bytes)));
  }

  private static double[] scaled(long[] samples, int bits) {
    return Arrays.stream(samples)
        .mapToDouble(sample -> Math.scalb((double) sample, 1 - bits))
        .toArray();
  }

  private void assertWhole(byte[] bytes, String warning) throws IOException {
    assertGives(fromFile(bytes), scaled(SAMPLES, 16), warning);
    assertGives(fromPipe(bytes), scaled(SAMPLES, 16), warning);
  }

  private byte[] written(Container container, int samples) throws IOException {
    SoundFormat format = new SoundFormat(container, SampleFormat.INT16, 8000, 2);
    return Files.readAllBytes(
        Checks.write(folder.resolve("whole"), format, scaled(noise(samples, 16), 16)));
  }

  @ParameterizedTest
  @CsvSource({
    "12044, truncated",
    "1900000000, truncated",
    "0, only 0 bytes",
    "6000, only 6000 bytes"
  })
  void aWrongSizeLosesNothing(long size, String warning) throws IOException {
    assertWhole(wav(STEREO, "data", little(4, size), DATA), warning);
  }

  @Test
  void aSizeThatIsTooSmallStillStopsAtTheNextChunk() throws IOException {
    assertWhole(wav(STEREO, "data", little(4, 0), DATA, TITLE), "size is wrong");
  }

  @Test
  void aSizeThatReachesIntoALargeChunkDoesNotMakeSoundOfIt() throws IOException {
    Reading reading =
        fromFile(wav(STEREO, "data", little(4, DATA.length + 44), DATA, chunk("id3 ", DATA)));
    assertThat(reading.samples()).startsWith(scaled(SAMPLES, 16)).hasSize(SAMPLES.length + 22);
    assertThat(reading.warnings()).contains("44 bytes of the next chunk");
  }

  @ParameterizedTest
  @ValueSource(longs = {0xFFFFFFFFL, 0x7FFFFFFFL, 0x7FFFF000L, 0x7FFF0000L, 0x80000000L})
  void aPlaceholderIsNormalOnlyInAPipe(long size) throws IOException {
    byte[] bytes = join("RIFF", little(4, size), "WAVE", STEREO, "data", little(4, size), DATA);
    assertGives(fromFile(bytes), scaled(SAMPLES, 16), "placeholder");
    assertGives(fromPipe(bytes), scaled(SAMPLES, 16), "");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 8})
  void aWrongBlockAlignIsIgnored(int align) throws IOException {
    assertWhole(wav(wavFormat(1, 2, align, 16), chunk("data", DATA)), "block align");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\0", " ", "x", "\377", ""})
  void anOddChunkMayBePaddedWithAnythingOrNothing(String pad) throws IOException {
    byte[] odd = join("abcd", little(4, 3), "abc", pad);
    assertWhole(wav(STEREO, odd, odd, chunk("data", DATA), odd), "");
  }

  @Test
  void aChunkThatIsLongerThanItSaysIsPassed() throws IOException {
    assertWhole(wav(STEREO, new byte[2], chunk("data", DATA)), "2 stray bytes");
  }

  @ParameterizedTest
  @EnumSource(names = {"WAV", "W64", "AIFF", "AU", "CAF", "FLAC"})
  void whatFollowsTheEndIsNamedUnlessItIsPaddingOrATag(Container container) throws IOException {
    byte[] whole = written(container, SAMPLES.length);
    assertWhole(join(whole, new byte[512]), "");
    assertWhole(join(whole, "TAG", "x".repeat(125)), "");
    assertWhole(join(whole, "\1\231junk".repeat(20)), "not read");
    assertWhole(join(whole, whole), "another sound file");
  }

  @ParameterizedTest
  @EnumSource(names = {"WAV", "W64", "AIFF", "AU", "CAF"})
  void aFileCutAnywhereGivesItsWholeFrames(Container container) throws IOException {
    byte[] whole = written(container, 60);
    int header = whole.length - 120;
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      if (length < header) {
        assertThatThrownBy(() -> fromFile(cut), "cut to %s bytes", length)
            .isInstanceOf(SoundFileException.class)
            .hasMessageContaining("odd: ");
      } else {
        double[] left = scaled(noise((length - header) / 4 * 2, 16), 16);
        assertGives(fromFile(cut), left, "truncated");
        assertGives(fromPipe(cut), left, "truncated");
      }
    }
  }

  /** Our FLAC has 42 bytes of header, and blocks of 4096 frames. */
  @Test
  void aCutFlacGivesItsWholeBlocks() throws IOException {
    int firstBlockEnd = written(Container.FLAC, 8192).length;
    byte[] whole = written(Container.FLAC, 8292);
    for (int length = firstBlockEnd - 9; length < whole.length; length++) {
      assertGives(
          fromPipe(Arrays.copyOf(whole, length)),
          scaled(noise(length < firstBlockEnd ? 0 : 8192, 16), 16),
          "truncated");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 4096, 20000})
  void aFlacWithAWrongLengthIsReadWhole(int stated) throws IOException {
    byte[] bytes = written(Container.FLAC, 10000);
    ByteBuffer.wrap(bytes).putInt(22, stated);
    assertGives(fromFile(bytes), scaled(noise(10000, 16), 16), "size is wrong");
  }

  @Test
  void aFlacWithAWrongMd5OrAMissingFrameIsAnError() throws IOException {
    int first = written(Container.FLAC, 8192).length;
    int second = written(Container.FLAC, 16384).length;
    byte[] whole = written(Container.FLAC, 20000);
    byte[] gap = join(Arrays.copyOf(whole, first), Arrays.copyOfRange(whole, second, whole.length));
    assertThatThrownBy(() -> fromFile(gap)).hasMessageContaining("a frame is missing");
    whole[30] ^= 1;
    assertThatThrownBy(() -> fromFile(whole)).hasMessageContaining("MD5");
  }

  /** RFC 9639, section 9.1.2: the rate's code is in the third byte of a frame. */
  @ParameterizedTest
  @CsvSource({
    "44100, 9",
    "48000, 10",
    "8000, 4",
    "192000, 3",
    "12000, 12",
    "11025, 13",
    "352800, 14",
    "100001, 0"
  })
  void aFlacFrameStatesItsRate(int rate, int code) throws Exception {
    Path file =
        Checks.write(
            folder.resolve("a.flac"),
            new SoundFormat(Container.FLAC, SampleFormat.INT16, rate, 1),
            scaled(SAMPLES, 16));
    assertThat(Files.readAllBytes(file)[42 + 2] & 15).isEqualTo(code);
    Checks.assumeInstalled("sox");
    Checks.run("sox", file, "-L", folder.resolve("a.s16"));
    assertThat(folder.resolve("a.s16")).hasBinaryContent(DATA);
  }

  @Test
  void twentyFourBitsInThirtyTwoAreFoundWhereTheyAre() throws IOException {
    long[] samples = new long[40000];
    System.arraycopy(noise(1000, 24), 0, samples, 39000, 1000);
    long[] high = Arrays.stream(samples).map(sample -> sample << 8).toArray();
    long[] unextended = Arrays.stream(samples).map(sample -> sample & 0xFFFFFF).toArray();
    byte[] format = wavFormat(1, 2, 8, 24);
    for (long[] words : List.of(high, samples, unextended)) {
      assertGives(fromFile(wav(format, chunk("data", little(4, words)))), scaled(samples, 24), "");
    }
    assertGives(
        fromFile(wav(format, chunk("data", little(3, samples)))),
        scaled(samples, 24),
        "block align");
  }

  @Test
  void theFormatMayFollowTheSamplesInAFile() throws IOException {
    for (byte[] bytes :
        List.of(
            wav(chunk("data", DATA), STEREO),
            aiff(
                "AIFF",
                bigChunk("SSND", new byte[8], big(2, SAMPLES)),
                aiffFormat(2, 3000, 16, "")))) {
      assertGives(fromFile(bytes), scaled(SAMPLES, 16), "");
      assertThatThrownBy(() -> fromPipe(bytes)).hasMessageContaining("from a pipe");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 900, 9000})
  void anAiffsChunkOfSamplesOverrulesItsCount(int count) throws IOException {
    assertWhole(
        aiff(
            "AIFF",
            aiffFormat(2, count, 16, ""),
            bigChunk("SSND", big(4, 6, 0), new byte[6], big(2, SAMPLES))),
        "counts " + count);
  }

  @ParameterizedTest
  @CsvSource({"AIFC, sowt, 24", "AIFC, 42n1, 24", "AIFC, 23ni, 32", "AIFF, sowt, 16"})
  void anAiffMayBeLittleEndian(String form, String coding, int bits) throws IOException {
    long[] samples = noise(100, bits);
    assertGives(
        fromFile(
            aiff(
                form,
                aiffFormat(1, 100, bits, coding),
                bigChunk("SSND", new byte[8], little(bits / 8, samples)))),
        scaled(samples, bits),
        "");
  }

  @Test
  void anMp3InAWavIsReadAsItself() throws IOException {
    byte[] mp3 = Files.readAllBytes(Path.of("src/test/resources/sounds/tone.mp3"));
    assertGives(
        fromFile(wav(wavFormat(0x55, 1, 1, 0), chunk("data", mp3), TITLE)),
        fromFile(mp3).samples(),
        "");
  }

  @Test
  void rarerCodecsAreRefusedByName() {
    Map.of(
            "GSM 6.10", wav(wavFormat(0x31, 1, 65, 0), chunk("data", DATA)),
            "0x1234", wav(wavFormat(0x1234, 1, 2, 16), chunk("data", DATA)),
            "MAC6", aiff("AIFC", aiffFormat(1, 0, 8, "MAC6"), bigChunk("SSND", new byte[8])),
            "G.721", join(".snd", big(4, 24, 0, 23, 8000, 1)),
            "ALAC",
                join(
                    "caff",
                    big(2, 1, 0),
                    "desc",
                    big(8, 32, Double.doubleToLongBits(8000)),
                    "alac",
                    big(4, 1, 0, 4096, 1, 0),
                    "data",
                    big(8, 4),
                    new byte[4]),
            "NIST", join("NIST_1A\n", DATA),
            "MP4", join(big(4, 20), "ftypM4A ", DATA))
        .forEach(
            (name, bytes) ->
                assertThatThrownBy(() -> fromFile(bytes))
                    .isInstanceOf(SoundFileException.class)
                    .hasMessageContainingAll(name, "not supported"));
  }

  @Test
  void aFlacWhoseRateChangesIsReadWholeWithAWarning() throws IOException {
    double[] samples = new double[8192];
    List<byte[]> files = new ArrayList<>();
    for (int rate : new int[] {8000, 16000}) {
      Path file = folder.resolve(rate + ".flac");
      files.add(
          Files.readAllBytes(
              Checks.write(
                  file, new SoundFormat(Container.FLAC, SampleFormat.INT16, rate, 1), samples)));
    }
    byte[] spliced = files.get(0);
    int second = 42 + (spliced.length - 42) / 2;
    System.arraycopy(files.get(1), second, spliced, second, spliced.length - second);
    Reading.assertGives(Reading.fromPipe(spliced), samples, "its sample rate changes to 16000 Hz");
  }
}
