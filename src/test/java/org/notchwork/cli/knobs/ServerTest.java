package org.notchwork.cli.knobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.notchwork.cli.knobs.Served.RATE;
import static org.notchwork.cli.knobs.Served.eventually;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.cli.Cli;
import org.notchwork.testing.Checks;

/** Asks the server what the page would, with no browser. */
class ServerTest {
  @TempDir static Path folder;
  private static Served served;

  @BeforeAll
  static void start() throws IOException {
    Served.writeTake(folder.resolve("sine.wav"), 20_075, n -> 0.25 * Math.sin(n * Math.PI / 50));
    Files.writeString(
        folder.resolve("patch.csd"), Served.PATCH.replace("0dbfs = 1", "#include \"part.inc\""));
    Files.writeString(folder.resolve("part.inc"), "0dbfs = 1\n");
    served = new Served(folder, "sine.wav", "--patch", "patch.csd");
  }

  @AfterAll
  static void endsCleanly() {
    served.close();
    assertThat(served.process.exitValue()).isEqualTo(143);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "200, GET /TOKEN/, 127.0.0.1:PORT,",
    "200, GET /TOKEN/state, localhost:PORT, http://localhost:PORT",
    "403, GET /, 127.0.0.1:PORT,",
    "403, GET /state, 127.0.0.1:PORT,",
    "403, GET /00000000000000000000000000000000/state, 127.0.0.1:PORT,",
    "403, GET /TOKEN/state, other.example:PORT,",
    "403, GET /TOKEN/state, 127.0.0.1,",
    "403, POST /TOKEN/render, 127.0.0.1:PORT, http://other.example",
    "403, POST /TOKEN/render, 127.0.0.1:PORT, http://127.0.0.1:1",
    "403, POST /TOKEN/render, 127.0.0.1:PORT, null",
    "404, GET /TOKEN/render, 127.0.0.1:PORT,",
    "404, GET /TOKEN/sine.wav, 127.0.0.1:PORT,",
    "404, GET /TOKEN/Server.class, 127.0.0.1:PORT,",
    "404, GET /TOKEN/../knobs/page.js, 127.0.0.1:PORT,",
    "405, PUT /TOKEN/state, 127.0.0.1:PORT,"
  })
  void onlyThePageIsAnswered(int status, String line, String host, String origin)
      throws IOException {
    String request =
        line
            + " HTTP/1.1\r\nHost: "
            + host
            + (origin == null ? "" : "\r\nOrigin: " + origin)
            + "\r\nConnection: close\r\n\r\n";
    try (Socket socket = new Socket(served.address.getHost(), served.address.getPort())) {
      socket
          .getOutputStream()
          .write(
              request
                  .replace("/TOKEN/", served.address.getPath())
                  .replace("PORT", "" + socket.getPort())
                  .getBytes(StandardCharsets.US_ASCII));
      assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .startsWith("HTTP/1.1 " + status);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "set, name=hertz&value=9e9, 'hertz' goes from 100 to 5000",
    "set, name=hertz&value=NaN, must be a number",
    "set, name=it's&value=3, cannot be 3",
    "set, name=--patch&value=1, no control",
    "set, name=%, Incomplete",
    "model, index=7, no model",
    "preset, index=0, no preset"
  })
  void aBadChangeIsRefused(String route, String body, String cause) throws IOException {
    String before = served.ask("model", "index=0").get("command").toString();
    HttpURLConnection reply = served.request(route, body);
    assertThat(reply.getResponseCode()).isEqualTo(400);
    assertThat(reply.getErrorStream()).asString(StandardCharsets.UTF_8).contains(cause);
    assertThat(served.state("command")).isEqualTo(before);
  }

  @Test
  void aLongRequestIsRefused() throws IOException {
    assertThat(served.request("set", "x".repeat(5000)).getResponseCode()).isEqualTo(413);
  }

  @Test
  void theCommandHoldsWhatDiffersFromThePreset() throws IOException {
    served.ask("model", "index=1");
    served.ask("preset", "index=1");
    served.ask("set", "name=shape&value=2");
    served.ask("set", "name=stages&value=9");
    served.ask("set", "name=stages&value=6");
    served.ask("set", "name=min-freq&value=3000");
    served.ask("set", "name=--gain&value=0");
    assertThat(served.state("command"))
        .isEqualTo(
            "notchwork apply sine.wav -o sine-phased.wav --preset swirl --shape saw --min-freq 3000 --max-freq 3000");
  }

  /** The take ends at a peak of its sine, so the seam is a step of 0.25 unless it is mended. */
  @Test
  void noChangeClicksNorDoesTheLoop() throws IOException {
    served.ask("model", "index=0");
    List<String> changes =
        List.of(
            "set name=hertz&value=300",
            "set name=it's&value=2",
            "set name=--mix&value=0.2",
            "bypass value=1",
            "bypass value=0",
            "model index=1",
            "set name=stereo-phase&value=170",
            "set name=--gain&value=-12",
            "model index=6",
            "set name=depth-ms&value=9",
            "preset index=2");
    try (InputStream stream = served.request("sound", "").getInputStream()) {
      double last = 0;
      double peak = 0;
      for (int packet = 0; packet < 16 * (changes.size() + 1); packet++) {
        if (packet % 16 == 15 && packet / 16 < changes.size()) {
          String[] change = changes.get(packet / 16).split(" ");
          served.ask(change[0], change[1]);
        }
        float[] frames = Packet.read(stream).frames();
        for (int i = 1; i < frames.length; i += 2) {
          assertThat(packet == 0 && i == 1 ? last : frames[i])
              .as("packet %d", packet)
              .isCloseTo(last, within(0.06));
          last = frames[i];
          peak = Math.max(peak, last);
        }
      }
      assertThat(peak).isGreaterThan(0.2);
    }
    List.of("model index=0", "set name=--mix&value=1", "set name=--gain&value=0")
        .forEach(ServerTest::change);
  }

  private static void change(String routeAndBody) {
    String[] parts = routeAndBody.split(" ");
    assertThatCode(() -> served.ask(parts[0], parts[1])).doesNotThrowAnyException();
  }

  @Test
  void theExactAndTheMeasuredResponseAreTheEquations() throws Exception {
    try (InputStream stream = served.request("sound", "").getInputStream()) {
      List.of("model index=0", "set name=it's&value=1", "set name=hertz&value=700")
          .forEach(ServerTest::change);
      awaitTwoStagesAt(700, stream);
      List.of(
              "model index=1",
              "preset index=-1",
              "set name=depth&value=0",
              "set name=stages&value=2",
              "set name=feedback&value=0",
              "set name=max-freq&value=9000")
          .forEach(ServerTest::change);
      awaitTwoStagesAt(Math.sqrt(250 * 9000), stream);
    }
  }

  @Test
  void aPatchThatPlaysAMissingFileIsMeasuredToo() throws IOException {
    Path other = Files.createDirectory(folder.resolve("other"));
    Files.writeString(
        other.resolve("player.csd"), Served.PATCH.replace("inch 1", "diskin2 \"gone.wav\", 1"));
    try (Served player = new Served(other, "../sine.wav", "--patch", "player.csd");
        InputStream stream = player.request("sound", "").getInputStream()) {
      awaitTwoStagesAt(1000, stream);
      assertThat(player.state("notes")).contains("stands in for 'gone.wav'");
    }
    assertThat(other.resolve("tmp")).isEmptyDirectory();
  }

  /** Each stage turns the phase by θ, and the mix of two with the dry sound has a gain of cos θ. */
  private static void awaitTwoStagesAt(double hertz, InputStream stream) throws IOException {
    double worst = 1;
    for (int packets = 0; worst > 0.01; packets++) {
      assertThat(packets).as("the gain is off by %f", worst).isLessThan(5000);
      float[] curve = Packet.read(stream).curve();
      worst = curve.length > 0 ? 0 : worst;
      for (int i = 0; i < curve.length; i++) {
        double at = 20 * Math.pow(1000, i / (curve.length - 1.0));
        double turn = 2 * Math.atan(Math.tan(Math.PI * at / RATE) / (Math.PI * hertz / RATE));
        worst = Math.max(worst, Math.abs(Math.pow(10, curve[i] / 20) - Math.abs(Math.cos(turn))));
      }
    }
  }

  @Test
  void aSaveKeepsTheSettingsThatItCanAndAnErrorKeepsThePatch() throws Exception {
    List.of("model index=0", "set name=it's&value=2", "set name=hertz&value=4000")
        .forEach(ServerTest::change);
    Files.writeString(
        folder.resolve("part.inc"),
        "0dbfs = 1\ninstr 2\n  out oscili(1, 1, 99)\nendin\nschedule 2, 0, 1\n");
    eventually(() -> assertThat(served.state("trouble")).contains("part.inc:3:", "plays on"));

    Path patch = folder.resolve("patch.csd");
    String text = Files.readString(patch);
    Files.writeString(patch, text.replace("5000", "3000"));
    Files.writeString(folder.resolve("part.inc"), "0dbfs = 1\n");
    eventually(() -> assertThat(served.state("command")).doesNotContain("hertz"));
    Map<String, Object> state = served.ask("state", null);
    assertThat(state.get("command").toString()).contains("s=2'");
    assertThat(state)
        .containsEntry("trouble", "")
        .containsEntry("notes", "Loaded again, without --set hertz=4000.");
    Files.writeString(patch, text);
    eventually(() -> assertThat(served.state("controls")).contains("max=5000"));
  }

  @Test
  void withNoTakeItPlaysItsOwnWithTheOptionsGiven() throws IOException {
    try (Served demo =
        new Served(
            folder.resolve("demo"),
            "--model",
            "delay",
            "--set",
            "rate=1@0,4@2",
            "--set=mix=1/4",
            "--tail",
            "--gain",
            "-3",
            "--duration",
            "1")) {
      assertThat(demo.state("command"))
          .endsWith(
              "demo.wav -o demo-phased.wav --model delay --set rate=1@0,4@2 --set mix=1/4 --tail --gain -3 --duration 1 --normalize 0");
      assertThat(demo.ask("render", "").get("said").toString())
          .matches("demo-phased.wav: 1\\.\\d+ s, 2 channels, peak -\\d+\\.\\d+ dBFS");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "missing.wav, no such file",
    "-, must be a sound file",
    "--format=wide, --format is",
    "--port=70000, --port is",
    "--q=2, only of phaser2",
    "--opcode=Swirl, needs --patch"
  })
  void whatApplyWouldRefuseIsRefusedAtOnce(String argument, String cause) {
    assertThat(Cli.run("knobs", "--no-open", argument).expect(2).err()).contains(cause);
  }

  @Test
  void wordsAreQuotedForTheShell() throws Exception {
    List<String> words =
        List.of("a b", "it's", "$HOME", "`x`", "*", "~", "", "a\nb", "é;&|", "=x", "\\");
    assertThat(
            Checks.run("sh", "-c", "printf '%s/' " + Arguments.quoted(words.subList(0, 8), false)))
        .isEqualTo(String.join("/", words.subList(0, 8)) + "/");
    assertThat(Arguments.quoted(words.subList(8, 11), false)).isEqualTo("'é;&|' '=x' '\\'");
    assertThat(Arguments.quoted(List.of("C:\\a.wav", "a&b", "5%", "x y\\"), true))
        .isEqualTo("C:\\a.wav \"a&b\" \"5\"^%\"\" \"x y\\\\\"");
  }

  private record Packet(float[] frames, float[] curve) {
    static Packet read(InputStream stream) throws IOException {
      float[] header = floats(stream, 5);
      return new Packet(floats(stream, 2 * (int) header[0]), floats(stream, (int) header[1]));
    }

    private static float[] floats(InputStream stream, int count) throws IOException {
      float[] floats = new float[count];
      ByteBuffer.wrap(stream.readNBytes(4 * count))
          .order(ByteOrder.LITTLE_ENDIAN)
          .asFloatBuffer()
          .get(floats);
      return floats;
    }
  }
}
