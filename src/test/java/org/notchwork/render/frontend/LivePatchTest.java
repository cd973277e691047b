package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

/**
 * Public patches, from Debian's csoundqt-examples, against live Csound. Its command line has no
 * host, so it gets a copy in which each invalue is the value that the panel should give.
 */
class LivePatchTest {
  private static final Path EXAMPLES = Path.of("/usr/share/csoundqt/Examples");
  private static final Pattern READ = Pattern.compile("(\\w+)\\s+invalue\\s+\"(\\w+)\"");
  private static final int FRAMES = 25_600;

  @TempDir Path folder;

  static Stream<List<String>> patches() {
    return Stream.of(
        List.of(
            "McCurdy Collection/SpecializedFilters/Phaser1.csd",
            "--set=On-Off-MIDI=1",
            "schedule 2, 0, -1",
            "Input=0 Ordinates=50 Frequency=0.482 Feedback=0.52272 InputGain=0.466"),
        List.of(
            "McCurdy Collection/SpecializedFilters/Phaser2.csd",
            "--set=On-Off-MIDI=1 --set=Frequency=0.4 --set=Ordinates=6 --set=Mode=1"
                + " --set=Separation=0.5 --set=Feedback=0.7 --set=Amplitude=0.5",
            "schedule 2, 0, -1",
            "Input=0 InputGain=0.382 Q=1.6320592 Frequency=0.4 Ordinates=6 Mode=1 Separation=0.5"
                + " Feedback=0.7 Amplitude=0.5"),
        List.of(
            "CsoundQt/Synths/String_Phaser.csd",
            "--set=LfoWave=Sine --midifile=examples/phased-keys.mid",
            "",
            "LfoWave=0 LfoDepth=0.93000001 LfoFreq=18.20009041 RevColor=0.98000002 RevSize=0.9242"
                + " RevWet=0.94 PhStages=16 PhSep=3.54999995 PhQ=3.8125 PhFdbk=0.89179999"
                + " PhFreq=7376 Vcf1=7883.44824219 Vcf2=0.31999999"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("patches")
  void nulls(List<String> row) throws Exception {
    Checks.assumeInstalled("csound");
    Assumptions.assumeTrue(Files.isDirectory(EXAMPLES), "csoundqt-examples is not installed");
    Path patch = EXAMPLES.resolve(row.get(0));
    String sounds = "--env:SSDIR=" + EXAMPLES.resolve("SourceMaterials");
    List<String> flags = List.of(row.get(1).split(" "));

    List<Object> ours = new ArrayList<>(List.of(patch, "--format=double"));
    ours.addAll(flags);
    ours.addAll(List.of("--duration=" + FRAMES / 44100.0, "-o", folder.resolve("ours.wav")));
    assertThat(Cli.run(ours.toArray()).expect(0).err()).doesNotContain("warning");

    Path copy =
        Files.writeString(folder.resolve("copy.csd"), equivalent(patch, row.get(2), row.get(3)));
    List<Object> theirs =
        new ArrayList<>(List.of("csound", copy, sounds, "-d", "-W", "--format=double"));
    flags.stream().filter(flag -> flag.startsWith("--midifile")).forEach(theirs::add);
    theirs.addAll(List.of("-o", folder.resolve("theirs.wav")));
    Checks.run(theirs.toArray());

    Patches.assertNulls(
        Checks.samplesOf(folder.resolve("ours.wav")),
        Arrays.copyOf(Checks.samplesOf(folder.resolve("theirs.wav")), 2 * FRAMES));
  }

  @Test
  void aPatchThatPlaysItsOwnRecordingSaysHowToHearTheInput() throws IOException {
    Assumptions.assumeTrue(Files.isDirectory(EXAMPLES), "csoundqt-examples is not installed");
    Path patch = EXAMPLES.resolve("McCurdy Collection/SpecializedFilters/Phaser1.csd");
    SoundFormat format = new SoundFormat(Container.WAV, SampleFormat.FLOAT, 48000, 1);
    Path in =
        Checks.write(
            folder.resolve("in.wav"), format, new Random(1).doubles(4800, 0, 0.1).toArray());
    Path out = folder.resolve("out.wav");
    assertThat(
            Cli.run("apply", in, "-o", out, "--patch", patch, "--set=On-Off-MIDI=1")
                .expect(0)
                .err())
        .contains("did not read its audio input; try --set 'Input=Live Input'");
    assertThat(
            Cli.run(
                    "apply",
                    in,
                    "-o",
                    out,
                    "--patch",
                    patch,
                    "--set=On-Off-MIDI=1",
                    "--set=Input=Live Input")
                .expect(0)
                .err())
        .doesNotContain("warning");
  }

  private static String equivalent(Path patch, String press, String listed) throws IOException {
    Map<String, String> values = new HashMap<>(Map.of("_Browse", "\"808loop.wav\""));
    Stream.of(listed.split(" "))
        .forEach(pair -> values.put(pair.split("=")[0], pair.split("=")[1]));
    return READ.matcher(Files.readString(patch, StandardCharsets.ISO_8859_1))
        .replaceAll(
            read -> "$1 init " + Objects.requireNonNull(values.get(read.group(2)), read.group(2)))
        .replace("</CsInstruments>", press + "\nevent_i \"e\", 0, 1\n</CsInstruments>");
  }
}
