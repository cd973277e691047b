package org.notchwork.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.testing.Checks;

class CrosscheckCommandTest {
  @TempDir Path folder;

  /** A stored case, with its second note altered, under a name and a comment that are markup. */
  private Path alteredPiece() throws IOException {
    String name = "<img src=x onerror=alert(1)>";
    Path cases = Path.of("reference-outputs/cases/reported");
    Files.copy(cases.resolve("feedback-leak.wav"), folder.resolve(name + ".wav"));
    String text =
        Files.readString(cases.resolve("feedback-leak.csd"))
            .replace("</CsInstruments>", "instr 9\nout a(0.01)\nendin\n</CsInstruments>")
            .replace("<CsScore>", "<CsScore>\ni 9 0.1 0.01 ; <script>alert(2)</script>");
    return Files.writeString(folder.resolve(name + ".csd"), text);
  }

  @Test
  void aPieceAlteredOnPurposeFailsAndNamesItsNotes() throws IOException {
    Path report = folder.resolve("report.html");
    Cli run =
        Cli.run("crosscheck", alteredPiece(), "--references", folder, "--report", report).expect(1);
    assertThat(run.out()).contains("mismatch", "(0.100000 s)", "sounding then: instr 9");
    assertThat(Files.readString(report))
        .contains("&lt;img src=x", "&lt;script")
        .doesNotContain("<img src=x", "<script", "http://");
  }

  @Test
  void theReportLoadsInABrowser() throws Exception {
    Checks.assumeInstalled("chromium");
    Path report = folder.resolve("report.html");
    Cli.run("crosscheck", alteredPiece(), "--references", folder, "--report", report).expect(1);
    List<String> command =
        new ArrayList<>(
            List.of(
                "timeout",
                "60",
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                report.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium refuses to start as root without it.
    }
    String page = Checks.run(command.toArray());
    assertThat(page).contains("1 piece: 1 mismatch").doesNotContain("<script");
    assertThat(Pattern.compile("<img ").matcher(page).results()).hasSize(7);
  }

  @Test
  void relativeNamesStartFromThePiecesFolder() throws IOException {
    Path cases = Path.of("reference-outputs/cases/reported");
    Files.copy(cases.resolve("feedback-leak.wav"), folder.resolve("piece.wav"));
    Files.writeString(Files.createDirectory(folder.resolve("parts")).resolve("part.inc"), "\n");
    String text =
        Files.readString(cases.resolve("feedback-leak.csd"))
            .replace(
                "<CsInstruments>",
                "<CsOptions>\n--env:INCDIR+=parts\n</CsOptions>\n<CsInstruments>\n#include \"part.inc\"");
    Path piece = Files.writeString(folder.resolve("piece.csd"), text);
    assertThat(Cli.run("crosscheck", piece, "--references", folder).expect(0).out())
        .contains("1 match");
  }

  @Test
  void saysHowToGetCsound() {
    assertThat(Cli.withInput(new byte[0], Map.of(), "crosscheck", "examples").expect(2).err())
        .contains("apt-get install csound", "--references");
  }

  @Test
  void theExamplesPass() {
    Checks.liveCsound();
    assertThat(Cli.run("crosscheck", "examples/", "--json").expect(0).out())
        .startsWith("{\"match\": true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "out a(0.5)|match",
        "out in() + 0.5|match",
        "out in()|silent",
        "out oscili(1, 440, 7)|silent",
        "seed 0\\nout a(random:i(0, 1))|not repeatable",
        "stack 100|unsupported",
        "out nothing|failed in Csound",
        "again:\\nigoto again|failed in Csound"
      })
  void givesEachKindOfRow(String code, String status) throws IOException {
    Checks.liveCsound();
    Path piece =
        Cli.csd(
            folder,
            "-odac -iadc -M0 -+rtaudio=alsa",
            "instr 1\n" + code.replace("\\n", "\n") + "\nendin",
            "i 1 0 0.01");
    assertThat(
            Cli.run("crosscheck", piece, "--json", "--timeout", code.startsWith("again") ? 0.5 : 60)
                .out())
        .contains("\"status\": \"" + status + "\"");
  }

  @Test
  void failedNotesAreFindingsOfAMatchToo() throws IOException {
    Checks.liveCsound();
    Path piece =
        Cli.csd(
            folder,
            "",
            Cli.TONE + "\ninstr 2\nout oscili(1, 440, 7)\nendin",
            "i 1 0 0.01\ni 2 0 0.01");
    assertThat(Cli.run("crosscheck", piece).expect(0).out())
        .contains("failed here: ", "(instr 2 at 0.000 s)");
  }

  @Test
  void saysThatCsoundCrashedThoughItLeftSomeSound() throws IOException {
    Checks.liveCsound();
    String orchestra = Cli.TONE + "\ninstr 2\na1, a2, a3, a4 mvclpf4 a(1), a(500), a(0.5)\nendin";
    Path piece = Cli.csd(folder, "", orchestra, "i 1 0 0.2\ni 2 0.1 0.1");
    assertThat(Cli.run("crosscheck", piece).expect(1).out())
        .contains("failed in Csound", "Csound crashed (")
        .doesNotContain("lengths differ");
  }

  @Test
  void neverHandsCsoundAPlainEmbeddedFile() throws IOException {
    Checks.liveCsound();
    Path piece =
        Files.writeString(
            folder.resolve("piece.csd"),
            Checks.csd("", Cli.TONE, "i 1 0 0.01")
                .replace(
                    "<CsInstruments>", "<CsFile filename=a.txt>\n1\n</CsFile>\n<CsInstruments>"));
    assertThat(Cli.run("crosscheck", piece, "--timeout", 1).out()).contains("Csound was not run");
  }
}
