package org.notchwork.cli.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

class WhyTest {
  private static final String HEADER = "sr = 8000\nksmps = 8\n0dbfs = 1\n";

  private static final String LOGISTIC_MAP =
      """
      instr 1
      kX init 0.3
      kRate = 3.9
      if metro(100) == 1 then
        kX = kRate * kX * (1 - kX)
      endif
      out oscili(kX * (timeinsts() > 0.5 ? 0.6 : 0.5), 300)
      endin""";

  @TempDir Path folder;

  @BeforeEach
  void needsCsound() {
    Checks.liveCsound();
  }

  private Path piece(String orchestra, String score) throws IOException {
    return Files.writeString(
        folder.resolve("piece.csd"), Checks.csd("", HEADER + orchestra, score));
  }

  private Cause why(String orchestra, String score, String sed) throws IOException {
    return Plant.why(Plant.wrapper(folder, sed), List.of(piece(orchestra, score)), "").cause();
  }

  @Test
  void aLastBitThatGrowsIsTracedToWhereItBegan() throws IOException {
    Cause cause = why(LOGISTIC_MAP, "i 1 0.1 2", "s/init 0.3$/init 0.30000000000000004/");
    assertThat(cause.kind()).isEqualTo(Cause.Kind.ROUNDING);
    assertThat(cause.quotation()).isEqualTo("kX init 0.3");
    assertThat(cause.seconds()).isEqualTo(0.1);
    // The map's Lyapunov exponent at 3.9 is 0.5, which is 430 dB in 100 steps.
    String rate = cause.remarks().get(1).replaceAll(".*or ([\\d.]+) dB a second.*", "$1");
    assertThat(Double.parseDouble(rate)).isBetween(300.0, 600.0);
  }

  @Test
  void aRealDifferenceInTheSamePieceIsNotCalledRounding() throws IOException {
    Cause cause = why(LOGISTIC_MAP, "i 1 0.1 2", "s/= 3.9$/= 3.900001/");
    assertThat(cause.kind()).isEqualTo(Cause.Kind.DIFFERENCE);
    assertThat(cause.quotation()).isEqualTo("kRate = 3.9");
  }

  @Test
  void aLastBitThatTipsAThresholdIsRounding() throws IOException {
    String orchestra =
        "instr 1\niThree = p4 * 0.75\niSteps = int(iThree)\nout oscili(0.5, 100 * iSteps)\nendin";
    Cause cause = why(orchestra, "i 1 0 0.1 4", "s/0.75/0.7499999999999999/");
    assertThat(cause.kind()).isEqualTo(Cause.Kind.ROUNDING);
    assertThat(cause.quotation()).isEqualTo("iThree = p4 * 0.75");
  }

  @Test
  void anEarlierDifferenceThatNobodyHearsIsPassedOver() throws IOException {
    String orchestra =
        """
        instr 1
        kClock rtclock
        printk 1, kClock
        out oscili(0.25000000000, 200)
        endin
        instr 2
        out oscili(0.5, 333)
        endin""";
    Cause cause =
        why(orchestra, "i 1 0 0.3\ni 2 0.2 0.1", "s/0.25000000000/0.25000000001/;s/333/334/");
    assertThat(cause.instrument()).isEqualTo("2");
  }

  @Test
  void namesTheNestedCallAndGivesBothSidesValues() throws IOException {
    Path piece = piece("instr 7\nout tone(oscili(0.5, 333), 900)\nendin", "i 7 0.25 0.1");
    String before = Files.readString(piece);
    Cli run =
        Cli.run(
                "crosscheck",
                piece,
                "--why",
                "--json",
                "--csound",
                Plant.wrapper(folder, "s/333/334/"))
            .expect(1);
    assertThat(run.out())
        .contains(
            "\"cause\": {\"file\": \""
                + piece
                + "\", \"line\": 10, \"opcode\": \"oscili\", \"instrument\": \"7\", \"seconds\": 0.250125, \"kind\": \"difference\"",
            "{\"name\": \"oscili(0.5, 333)\", \"role\": \"in\", \"csound\": 0.1296");
    assertThat(run.err()).contains("surveying 0.0000 to");
    assertThat(piece).hasContent(before);
  }

  @Test
  void aLongLoopBeforeTheCauseDoesNotUseUpTheTrace() throws IOException {
    String orchestra =
        "instr 1\niTurns = 0\nwhile iTurns < 200000 do\niTurns += 1\nod\nout oscili(iTurns / 400000, 333)\nendin";
    assertThat(why(orchestra, "i 1 0 0.01", "s/333/334/").opcode()).isEqualTo("oscili");
  }

  @Test
  void anotherSampleRateIsTheHeadersDoing() throws IOException {
    Cause cause =
        why("instr 1\nout oscili(0.5, 333)\nendin", "i 1 0 0.5", "s/^sr = 8000/sr = 4000/");
    assertThat(cause.quotation()).isEqualTo("sr = 8000");
  }

  @Test
  void anArgumentOfTheUsersOpcodeIsBlamedOnTheCall() throws IOException {
    String orchestra =
        "opcode Tone, a, i\niHertz xin\nxout oscili(0.5, iHertz)\nendop\ninstr 1\nout Tone(333) / 2\nendin";
    Cause cause = why(orchestra, "i 1 0 0.01", "s/333/334/");
    assertThat(cause.quotation()).isEqualTo("out Tone(333) / 2");
    assertThat(cause.opcode()).isEqualTo("Tone");
    assertThat(cause.values()).containsExactly(new Cause.Value(true, "iHertz", 334, 333));
  }

  @Test
  void aNoteThatIsSentWronglyIsBlamedOnItsSender() throws IOException {
    String orchestra =
        "instr 1\nschedule(2, 0, 0.01, 333)\nendin\ninstr 2\nout(oscili(0.5, p4) / 2)\nendin";
    assertThat(why(orchestra, "i 1 0 0.01", "s/333/334/").quotation()).startsWith("schedule(");
  }

  @Test
  void twoWindowsWithTheSameMeanAreToldApart() throws IOException {
    String orchestra = "instr 1\nout oscili(0.5, 333, 1)\nendin";
    Cause cause = why(orchestra, "f 1 0 8192 20 2 1\ni 1 0 0.01", "s/20 2 1/20 3 1/");
    assertThat(cause.quotation()).isEqualTo("f 1 0 8192 20 2 1");
  }

  @Test
  void probesThatChangeTheSoundAreNotBelieved() throws IOException {
    // This Csound plays another pitch again as soon as the piece prints.
    String sed = "/printf/h\n/333/{x;/printf/{x;s/333/335/;b};x;s/333/334/}";
    Cause cause = why("instr 1\naTone oscili 0.5, 333\nout aTone\nendin", "i 1 0 0.1", sed);
    assertThat(cause.kind()).isEqualTo(Cause.Kind.UNKNOWN);
    assertThat(cause.position()).isNull();
    assertThat(cause.remarks())
        .containsExactly("the probes change Csound's sound, so they are not believed");
  }

  @Test
  void findsWhatAReusedInstanceCarriesOver() throws IOException {
    Path piece =
        piece(
            "instr 1\naWet phaser1 oscili(0.2, 300), 900, 4, 0.8\nout aWet\nendin",
            "i 1 0 0.1\ni 1 0.2 0.1");
    Path report = folder.resolve("report.html");
    Cli run =
        Cli.run("crosscheck", piece, "--why", "--flags", "--phaser-state clean", "--report", report)
            .expect(1);
    assertThat(run.out())
        .contains(
            "--phaser-state was given to Notchwork alone",
            ":10: phaser1 differs in instr 1 at 0.200000 s",
            ": i 1 0.2 0.1");
    assertThat(Files.readString(report))
        .containsSubsequence(
            "1 mismatch",
            "<pre>aWet phaser1",
            "alt=\"Residual over time",
            "alt=\"The first difference",
            "alt=\"Mean spectrum",
            "alt=\"Waveform of Csound");
  }
}
