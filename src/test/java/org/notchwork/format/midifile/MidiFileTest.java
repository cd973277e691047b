package org.notchwork.format.midifile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;
import org.notchwork.testing.MidiBytes;

/** Files are written in hex here. H is a header's start, and T a track's, up to its last byte. */
class MidiFileTest {
  private static final String NOTE = "00 903C40 60 3C00 00 FF2F00";

  private static byte[] bytes(String hex) {
    return HexFormat.of()
        .parseHex(
            hex.replace("H", "4D546864 000000").replace("T", "4D54726B 000000").replace(" ", ""));
  }

  private static Sequence read(byte[] file) throws IOException {
    return MidiFile.read("song.mid", new ByteArrayInputStream(file), "").at(1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H06 0000 0001 0060 T0B " + NOTE,
        "H08 0001 0001 0060 0000 T0B " + NOTE,
        "H06 0000 0001 0060 58464948 00000002 0102 T0B " + NOTE + " 1A1A1A",
        "H06 0000 0001 0060 T07 00 903C40 60 3C00",
        "H06 0000 0001 0060 T0C 00 903CF840 60 3C00 00 FF2F00",
        "H06 0000 0001 0060 T14 00 F0027D01 00 F701F7 " + NOTE,
        "H06 0000 0001 0060 T10 00 903C40 30 FF010141 30 3C00 00 FF2F00",
        "H06 0000 0001 E808 T0B " + NOTE,
        "52494646 37000000 524D4944 44495350 01000000 0000 64617461 21000000 H06 0000 0001 0060 T0B "
            + NOTE
      })
  void everySpellingOfHalfASecondOfMiddleCIsRead(String hex) throws IOException {
    Sequence events = read(bytes(hex));
    assertThat(IntStream.range(0, events.size()).map(events::message))
        .containsExactly(0x903C40, 0x903C00);
    assertThat(IntStream.rangeClosed(0, 2).mapToLong(events::period))
        .containsExactly(0L, 500L, 500L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                     | this is not a MIDI file
          52494646 00000000 57415645             | this is not a MIDI file
          H06 0000                               | damaged at byte 8: the header should have 6 bytes
          H06 0002 0001 0060                     | type 2 holds separate songs
          H06 0001 0001 0060                     | it has no track
          H06 0000 0001 0000                     | unit of time, 0,
          H06 0000 0001 8028                     | unit of time
          """)
  void aDamagedFileIsNamedWithItsFault(String hex, String cause) {
    assertRefused(bytes(hex), cause);
  }

  /** A and B are tracks of 8 bytes with one key each, 60 and 67. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | T08 <A> T08 <B>                 | counts 3 tracks, and there are 2
          1 | T08 <A> T08 <B>                 | counts 1 tracks, and there are 2
          0 | T08 <A> T08 <B>                 | counts 0 tracks
          2 | T0C 00B007FF <A> T08 <B>        | 0xFF; it counts as 127
          2 | T0C 0090C040 <A> T08 <B>        | 0xC0; that message is left out
          2 | T0A 00F4 <A> T08 <B>            | stray status byte, 0xF4
          2 | T0F 00FF5103000000 <A> T08 <B>  | beats take no time
          2 | T0A <A> 0000 T08 <B>            | 2 bytes belong to no track
          2 | T08 <A> 00 T08 <B>              | 1 byte belongs to no track
          2 | T0B <A> T08 <B>                 | should have 11 bytes, and has 8
          2 | T03 <A> T08 <B>                 | should have 3 bytes, and has 8
          2 | T08 <A> T7F <B>                 | should have 127 bytes, and has 8
          2 | T18 <A> T08 <B>                 | ''
          2 | T06 00903C40 0090 T08 <B>       | track 1 ends too soon
          2 | T09 00903C40 8080808000 T08 <B> | longer than 4 bytes
          2 | T08 00903C40 00FF017F T08 <B>   | should have 127 bytes
          3 | T03 003C40 T08 <A> T08 <B>      | data before any status byte
          """)
  void everyWholeMessageOfAFlawedFileIsPlayed(int count, String tracks, String flaw)
      throws IOException {
    String hex = tracks.replace("<A>", "00903C40 00FF2F00").replace("<B>", "01904340 00FF2F00");
    MidiFile file =
        MidiFile.read(
            "song.mid",
            new ByteArrayInputStream(bytes("H06 0001 000" + count + " 0060" + hex)),
            "");
    Sequence events = file.at(1000);
    assertThat(
            IntStream.range(0, events.size())
                .map(events::message)
                .filter(message -> message != 0xB0077F))
        .containsExactly(0x903C40, 0x904340);
    assertThat(file.warnings())
        .hasSize(flaw.isEmpty() ? 0 : 1)
        .allMatch(warning -> warning.startsWith("song.mid: ") && warning.contains(flaw));
  }

  @Test
  void aFileThatIsCutOffAnywhereKeepsWhatItHasAndWarns() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("examples/phased-keys.mid"));
    int events = 0;
    for (int length = 22; length < whole.length; length++) {
      MidiFile file = MidiFile.read("song.mid", new ByteArrayInputStream(whole, 0, length), "");
      assertThat(file.warnings()).as("%d bytes", length).isNotEmpty();
      assertThat(file.at(1000).size()).isBetween(events, events + 1);
      events = file.at(1000).size();
    }
    assertThat(events).isEqualTo(read(whole).size());
  }

  @Test
  void theLimitsAreNamed() {
    assertRefused(new byte[(32 << 20) + 1], "at most 32 MiB");
    MidiBytes endless = new MidiBytes();
    for (int i = 0; i < 17; i++) {
      endless.add(0x0FFFFFFF, 0xD0, 0);
    }
    assertRefused(MidiBytes.file(96, endless), "at most 4294967295 ticks");
    MidiBytes crowded = new MidiBytes();
    for (int i = 0; i <= Timeline.MAX_SIZE; i++) {
      crowded.add(0, 0xD0, 0);
    }
    assertRefused(MidiBytes.file(96, crowded), "at most 2000000 events");
  }

  private static void assertRefused(byte[] file, String cause) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("song.mid: ", cause);
  }
}
