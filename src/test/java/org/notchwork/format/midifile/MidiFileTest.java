package org.notchwork.format.midifile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
          H06 0001 0000 0060                     | with 0 tracks
          H06 0000 0001 0000                     | unit of time, 0,
          H06 0000 0001 8028                     | unit of time
          H06 0001 0002 0060 T04 00FF2F00        | damaged at byte 26: track 2 of 2 is missing
          H06 0000 0001 0060 T09 00903C40        | track 1 of 1 should have 9 bytes, and only 4
          H06 0000 0001 0060 T03 00903C          | track 1 of 1 ends too soon
          H06 0000 0001 0060 T03 003C40          | data before any status byte
          H06 0000 0001 0060 T04 00903C90        | stray status byte, 0x90
          H06 0000 0001 0060 T02 00F4            | stray status byte, 0xF4
          H06 0000 0001 0060 T05 8080808000      | longer than 4 bytes
          H06 0000 0001 0060 T07 00FF5103000000  | beats take no time
          H06 0000 0001 0060 T05 00FF2F0000      | goes on after its end mark
          H06 0000 0001 0060 T04 00FF017F        | should have 127 bytes
          """)
  void aDamagedFileIsNamedWithItsFault(String hex, String cause) {
    assertRefused(bytes(hex), cause);
  }

  @Test
  void aFileThatIsCutOffAnywhereIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("examples/phased-keys.mid"));
    for (int length = 4; length < whole.length; length++) {
      assertRefused(Arrays.copyOf(whole, length), "damaged at byte");
    }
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
