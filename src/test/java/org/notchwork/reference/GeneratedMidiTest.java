package org.notchwork.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.cli.crosscheck.Outcome;
import org.notchwork.testing.Checks;
import org.notchwork.testing.MidiBytes;

/** Seeded MIDI files with bend, controllers and pedal, heard through a phased synth. */
class GeneratedMidiTest {
  /** The phasers keep their feedback from note to note, so the order of reuse is heard too. */
  private static final String ORCHESTRA =
      """
      sr = 8000
      ksmps = %s
      nchnls = 2
      0dbfs = 1
      %s

      instr 1
        kLevel madsr 0.005, 0.05, 0.7, 0.04
        aSaw vco2 kLevel * ampmidi(0.1), limit:k(cpsmidib:k(), 20, 3000)
        kSweep midic7 1, 200, 2500
        aWet phaser1 aSaw, kSweep, 6, 0.7
        outs (aSaw + aWet) * midictrl:k(7, 0, 1), aWet * aftouch:k(0.2, 1)
      endin

      instr 2
        aLevel linsegr 0, 0.01, veloc(0, 0.1), 0.07, 0
        aTone poscil aLevel, cpsmidi() * semitone(pchbend:k(0, 2))
        aWet phaser2 aTone, ctrl14:k(2, 1, 33, 300, 900), 0.7, 4, 1, 0.5, 0.6
        outs aWet * polyaft:k(notnum(), 0.3, 1), aTone
      endin

      instr 3
        aTone poscil 0.05, 200 + p4 + pchmidi()
        outs phaser1(aTone, 700, 4, 0.8), aTone * (1 + p5 / 127)
      endin
      """;

  private static final int[] DIVISIONS = {96, 480, 100, 384, 0xE728, 0xE304, 0xE250, 0xE80A};
  private static final int[] CONTROLLERS = {1, 1, 33, 7, 64, 64, 64, 64, 121, 123, 6, 115};

  private Random random;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rounds", 30));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private MidiBytes track(int longestGap) {
    MidiBytes track = new MidiBytes();
    int channel = random.nextInt(4);
    int lowestKey = random.nextInt(90);
    for (int count = 30 + random.nextInt(60); count > 0; count--) {
      int gap = random.nextInt(3) == 0 ? 0 : random.nextInt(longestGap);
      int key = lowestKey + 3 * random.nextInt(4);
      int value = random.nextInt(128);
      int controller = CONTROLLERS[random.nextInt(CONTROLLERS.length)];
      channel = random.nextInt(12) == 0 ? random.nextInt(4) : channel;
      switch (random.nextInt(20)) {
        case 0, 1, 2, 3, 4 -> track.add(gap, 0x90 + channel, key, value);
        case 5, 6, 7 -> track.add(gap, 0x80 + channel, key, value);
        case 8, 9, 10 -> track.add(gap, 0x90 + channel, key, 0);
        case 11, 12, 13 ->
            track.add(
                gap, 0xB0 + channel, controller, controller == 64 ? value % 2 * value : value);
        case 14 -> track.add(gap, 0xE0 + channel, random.nextInt(128), value);
        case 15 -> track.add(gap, 0xA0 + channel, key, value).add(0, 0xD0 + channel, value);
        case 16 -> track.add(gap, 0xC0 + channel, value % 5);
        case 17 -> track.tempo(gap, 50_000 * (4 + random.nextInt(12)) + value % 2 * value);
        case 18 -> track.add(gap, 0xF0, 3, 0x7D, value, 0xF7).add(0, 0xFF, 6, 1, 'A');
        default ->
            track
                .add(gap, 0xB0 + channel, 101, 0)
                .add(0, 0xB0 + channel, 100, 0)
                .add(0, 0xB0 + channel, 6, value % 13);
      }
    }
    return track.end(random.nextInt(2) * longestGap);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nullsAgainstLiveCsound(int seed, @TempDir Path folder) throws IOException {
    random = new Random(seed * 7919L);
    int division = DIVISIONS[random.nextInt(DIVISIONS.length)];
    int longestGap = 2 + (division < 0x8000 ? division / 8 : (division & 0xFF) * 2);
    MidiBytes[] tracks = new MidiBytes[1 + random.nextInt(3)];
    Arrays.setAll(tracks, i -> track(longestGap));
    Files.write(folder.resolve("generated.mid"), MidiBytes.file(division, tracks));
    String flags =
        String.join(
            " ",
            "-F generated.mid",
            pick("", "-T", "-T"),
            pick("", "--midi-key=4", "--midi-key-cps=4", "--midi-key-oct=4", "--midi-key-pch=4"),
            pick("", "--midi-velocity=5", "--midi-velocity-amp=5"),
            pick("", "", "", "--aft-zero", "-+raw_controller_mode=1", "-+mute_tracks=01"),
            pick("", "", "--sample-accurate", "-t 90"));
    String header =
        pick("", "", "massign 0, 1", "massign 2, 0", "pgmassign 0, 0", "pgmassign 1, 3");
    String score = pick("", "", "a 0 0 0.3\n") + pick("f 0 1.2", "e 3", "i 3 0 0.2 100\ne 2.5");
    Path piece =
        Files.writeString(
            folder.resolve("generated.csd"),
            Checks.csd(flags, ORCHESTRA.formatted(pick("10", "16", "25"), header), score));
    Outcome outcome = Checks.outcome(Checks.liveCsound(), Checks.NULL_DB, piece);
    assertThat(outcome.status())
        .as("%s%n%s%n%s%n%s", outcome.explanation(), flags, header, score)
        .isIn(Outcome.Status.MATCH, Outcome.Status.SILENT);
  }

  /** Pitches are cut to a grid, so the last bit of a bent key decides which step it takes. */
  @Test
  void everyKeyAndManyBendsHaveCsoundsPitch(@TempDir Path folder) throws IOException {
    MidiBytes track = new MidiBytes();
    for (int key = 0; key < 128; key++) {
      track.add(0, 0xE0, 0, 64).add(0, 0x90, key, 1 + key % 127);
      for (int bend = 0; bend < 128; bend += 2) {
        track.add(1, 0xE0, key % 2 * bend, bend);
      }
      track.add(1, 0x80, key, 0);
    }
    Files.write(folder.resolve("keys.mid"), MidiBytes.file(500, track.end(0)));
    String orchestra =
        """
        sr = 1000
        ksmps = 1
        nchnls = 4
        instr 1
          iHertz, iVelocity init 0, 0
          midinoteoncps iHertz, iVelocity
          out a(log(cpsmidib:k())), a(log(cpsmidib:k(12))), a(pchmidib:k(12)),
              a(log(iHertz * p4 * cpsmidi()) + pchmidi())
        endin
        """;
    Checks.assertNulls(
        Checks.liveCsound(),
        -200,
        Files.writeString(
            folder.resolve("keys.csd"),
            Checks.csd("-T -F keys.mid --midi-key-cps=4", orchestra, "f 0 z")));
  }
}
