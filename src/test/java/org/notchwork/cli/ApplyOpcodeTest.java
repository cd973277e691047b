package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.testing.Checks;

/** apply --patch with a file that only defines opcodes. */
class ApplyOpcodeTest {
  private static final String SCALE =
      "opcode Scale, a, akP\naIn, kGain, kMore xin\nxout aIn * kGain * kMore\nendop\n";
  private static final String TURN =
      "opcode Turn, aka, aai\naL, aR, iBy xin\nxout aR * iBy, k(0), aL\nendop\n";

  @TempDir Path folder;

  private Cli apply(String opcodes, int channels, String options) throws IOException {
    SoundFormat format = new SoundFormat(Container.WAV, SampleFormat.DOUBLE, 8000, channels);
    Path input = Checks.write(folder.resolve("i.wav"), format, new double[] {1, 2, 3, 4});
    Path file = Files.writeString(folder.resolve("Some.udo"), opcodes);
    Stream<Object> words =
        Stream.of("apply", input, "-o", folder.resolve("o.wav"), "--patch", file);
    return Cli.run(Stream.concat(words, Stream.of(options.split(" "))).toArray());
  }

  static Stream<Arguments> sounds() {
    String twice = "opcode Twice, a, a\naIn xin\nxout Scale(Scale(aIn, 2), 3)\nendop";
    String atInit =
        "opcode Early, a, ak\naIn, kBy xin\nsetksmps 5\nxout aIn * i(kBy) * 0dbfs\nendop";
    String array =
        "opcode Both, a[], a[]\naIn[] xin\naOut[] init 2\naOut[0] = aIn[1]\naOut[1] = -aIn[0]\nxout aOut\nendop";
    String text = "opcode Long, a, aS\naIn, Sword xin\nxout aIn * strlen(Sword)\nendop";
    String ring = "opcode Ring, a, aa\naIn, aBy xin\nxout aIn * aBy\nendop";
    return Stream.of(
        arguments(SCALE, 1, "--set=kGain=2", new double[] {2, 4, 6, 8}),
        arguments(SCALE, 2, "--set=kGain=2 --set=kMore=1/4", new double[] {0.5, 1, 1.5, 2}),
        arguments(SCALE + TURN, 2, "--opcode=Turn --set=iBy=10", new double[] {20, 1, 40, 3}),
        arguments(SCALE + twice, 1, "--mix=1/5", new double[] {2, 4, 6, 8}),
        arguments(
            SCALE + "instr 1\nout a(9)\nendin",
            1,
            "--opcode=Scale --set=kGain=2",
            new double[] {2, 4, 6, 8}),
        arguments(atInit, 1, "--set=kBy=3", new double[] {3, 6, 9, 12}),
        arguments(array, 2, "--gain=0", new double[] {2, -1, 4, -3}),
        arguments(text, 1, "--set=Sword=1/2", new double[] {3, 6, 9, 12}),
        arguments(ring, 1, "--gain=0", new double[] {1, 4, 9, 16}),
        arguments(ring, 1, "--set=aBy=2", new double[] {2, 4, 6, 8}));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource
  void sounds(String opcodes, int channels, String options, double[] expected) throws IOException {
    apply(opcodes, channels, options).expect(0);
    assertThat(Checks.samplesOf(folder.resolve("o.wav"))).containsExactly(expected, within(1e-14));
  }

  static Stream<Arguments> refuses() {
    return Stream.of(
        arguments(SCALE.replace("akP", "akk"), "--gain=0", "no default for kGain, kMore; set"),
        arguments(SCALE, "--set=kGain=1@2", "no default for kGain; set"),
        arguments(SCALE, "--set=kgain=1", "did you mean 'kGain'"),
        arguments(SCALE + TURN, "--gain=0", "pick one with --opcode: Scale, Turn"),
        arguments(SCALE + TURN.replace("Turn", "Scale"), "--gain=0", "Scale:2 (aL aR iBy)"),
        arguments("", "--gain=0", "defines no instrument"),
        arguments(SCALE, "--opcode=Swirl", "has no opcode 'Swirl'"),
        arguments(TURN, "--set=iBy=1@0,2@1", "so it cannot glide"),
        arguments(
            "opcode Half, k, k\nxout xin:k() / 2\nendop",
            "--gain=0",
            "no opcode with an audio output"),
        arguments(SCALE.replace("* kMore", "* kLess"), "--gain=0", "Some.udo:3"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource
  void refuses(String opcodes, String options, String message) throws IOException {
    assertThat(apply(opcodes, 1, options).expect(2).err()).contains(message);
    assertThat(folder.resolve("o.wav")).doesNotExist();
  }

  @Test
  void controlsListsTheArguments() throws IOException {
    Path file = Files.writeString(folder.resolve("Some.udo"), SCALE + TURN);
    assertThat(Cli.run("controls", file, "--opcode=Scale").expect(0).out())
        .containsPattern("kGain +slider +\\(to be set\\)")
        .containsPattern("kMore +slider +1 ");
  }
}
