package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.Piece;
import org.notchwork.testing.Checks;

/**
 * Pieces that carry files, hold binary data, have next to no score, or hide one of Csound's
 * opcodes.
 */
class OddPiecesTest {
  private static final String END = "</CsoundSynthesizer>";

  @TempDir Path folder;

  private Cli renderWith(String orchestra, String attached) throws IOException {
    String text = Checks.csd("-n", orchestra, "e").replace(END, attached + "\n" + END);
    return Cli.run(Files.writeString(folder.resolve("piece.csd"), text));
  }

  @Test
  void anEmbeddedFileHidesOneOnDiskAndIsNeverWritten() throws IOException {
    Path onDisk = Files.writeString(folder.resolve("part.orc"), "prints \"disk\"");
    String files =
        "<CsFile filename=\"part.orc\">\n#include \"deep/inner.orc\"\n</CsFile>\n"
            + "<CsFileB filename=deep/inner.orc>\ncHJpbnRzICJt\n ZW1vcnkiCg==\n</CsFileB>";
    assertThat(renderWith("#include \"part.orc\"", files).expect(0).err())
        .contains("memory")
        .doesNotContain("disk");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("part.orc", "piece.csd");
    assertThat(onDisk).content().contains("disk");
  }

  @Test
  void aConfinedPieceReadsWhatItCarriesButNoFileOfFlagsOutside() throws IOException {
    String carrier =
        Checks.csd("", "#include \"rates\"", "e")
            .replace(END, "<CsFile filename=rates>\nsr = 12300\n</CsFile>\n" + END);
    assertThat(Piece.fromCsd(carrier).readOnlyFrom().compile().sampleRate()).isEqualTo(12300);
    Path flags = Files.writeString(folder.resolve("flags"), "-r 9000");
    String reader = Checks.csd("-@ " + flags, "", "e");
    assertThat(Piece.fromCsd(reader).readOnlyFrom(folder).compile().sampleRate()).isEqualTo(9000);
    assertThatThrownBy(() -> Piece.fromCsd(reader).readOnlyFrom().compile())
        .hasMessageContaining("may not read files");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <CsFileB filename=a>~QU*D~</CsFileB>   | :12:3: error: an embedded file is in Base64, which has no '*'
          <CsFileB filename=a>~QUJDR~</CsFileB>  | ends in the middle of a byte
          <CsFileB filename=a>~QUJD              | :11:1: error: this <CsFileB> has no </CsFileB>
          <CsSampleB>~QUJD~</CsSampleB>          | write <CsSampleB filename="NAME">
          <CsFile filename=a>~x~</CsFile>~<CsFile filename=./a>~y~</CsFile> | a second file called './a'
          """)
  void aBrokenEmbeddedFileIsRefusedAtItsPlace(String attached, String message) throws IOException {
    assertThat(renderWith("", attached.replace('~', '\n')).expect(2).err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<CsMidifile>\n<Size>\n8\n</Size>\nMThd\0\0\0\377\n</CsMidifile>\n",
        "\0\0\377junk"
      })
  void binaryDataAfterTheSectionsLeavesTheTextAsItIs(String data) throws IOException {
    Path piece = Cli.csd(folder, "-n", "prints \"caf\u00e9\\n\"", "e");
    String text = Files.readString(piece, StandardCharsets.ISO_8859_1);
    Files.writeString(piece, text.replace(END, data + END), StandardCharsets.ISO_8859_1);
    String messages = Cli.run(piece).expect(0).err();
    assertThat(messages).contains("caf\u00e9");
    assertThat(messages.contains("<CsMidifile> is not played")).isEqualTo(data.startsWith("<"));
  }

  /** Which of these end was taken from Csound. */
  @ParameterizedTest
  @CsvSource({
    "e, true",
    "s~e, true",
    "e~e, true",
    "; none~ e ; end, true",
    "t 0 60, true",
    "'', false",
    "s, false",
    "b 1, false",
    "e~i 1 0 1, false",
    "e~x~i 1 0 1, false"
  })
  void anEmptyScoreEndsAtOnceOrNever(String score, boolean ends) throws IOException {
    Cli run = Cli.run(Cli.csd(folder, "-n", "prints \"ready\\n\"", score.replace('~', '\n')));
    assertThat(run.expect(ends ? 0 : 2).err())
        .contains(ends ? "ready\nno sound written: 0.000 s" : "never ends");
  }

  @Test
  void anUndefinedMacroInTheScoreIsNamed() throws IOException {
    assertThat(
            Cli.run(Cli.csd(folder, "-n", Cli.TONE, "$HIGH.\ni 1 0 0.1 [2 * $LOW]"))
                .expect(0)
                .err())
        .contains(
            ":16:1: warning: the macro 'HIGH' is not defined",
            "the macro 'LOW' is not defined",
            "0.100 s");
  }

  @Test
  void aMissingOpcodeInEitherBranchOfATernaryIsNamed() throws IOException {
    String orchestra =
        "instr 1\ni1 = p4 > 0 ? pyevali:i(\"1\") : system_i:i(1, \"ls\")\ni2 = p4 > 0 ? 1 : typo:i(2)\nendin";
    assertThat(Cli.run(Cli.csd(folder, "-n", orchestra, "e")).expect(2).err())
        .contains(
            "'pyevali' is a Csound opcode",
            "'system_i' is a Csound opcode",
            "unknown opcode 'typo'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i, iS | i1, S1 xin~xout 1 | i1 system_i 1, "ls"    | 2
          i, iS | i1, S1 xin~xout 1 | i1 = system_i(1, "ls") | 2
          i, ii | i1, i2 xin~xout 1 | i1 system_i 1, 2       | 0
          k, iS | i1, S1 xin~xout 1 | k1 system_i 1, "ls"    | 0
          """)
  void anOwnOpcodeRunsOnlyWhereCsoundsNamesakeDoesNotFit(
      String types, String body, String call, int status) throws IOException {
    String orchestra =
        "opcode system_i, " + types + "\n" + body + "\nendop\ninstr 1\n" + call + "\nendin";
    String messages =
        Cli.run(Cli.csd(folder, "-n", orchestra.replace('~', '\n'), "e")).expect(status).err();
    assertThat(messages.contains("Csound runs its built-in 'system_i'")).isEqualTo(status == 2);
  }
}
