package org.notchwork.cli.knobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.testing.Checks;
import org.openqa.selenium.json.Json;

/** The knobs command in a process of its own, which works in a folder and has a small heap. */
final class Served implements AutoCloseable {
  static final int RATE = 44100;
  static final String HTML = "<img src=x onerror=alert(1)>";
  static final String PATCH =
      """
      <Cabbage>
      form size(300, 100)
      rslider channel("hertz"), text("%s"), range(100, 5000, 1000, 0.5, 0.01), valuePostfix("Hz")
      combobox channel("it's"), text("<b>Two</b>", "Four"), value(1)
      </Cabbage>
      <CsoundSynthesizer>
      <CsInstruments>
      0dbfs = 1
      instr 1
        aDry inch 1
        aOut = (aDry + phaser1(aDry, chnget:k("hertz"), 2 * chnget:i("it's"), 0)) / 2
        outs aOut, aOut
      endin
      </CsInstruments>
      <CsScore>
      i 1 0 z
      </CsScore>
      </CsoundSynthesizer>
      """
          .formatted(HTML);

  final Process process;
  final URI address;

  Served(Path folder, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(notchwork(Files.createDirectories(folder.resolve("tmp"))));
    command.addAll(List.of("knobs", "--no-open"));
    command.addAll(List.of(arguments));
    process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String line = process.inputReader().readLine();
    assertThat(line).startsWith("http://127.0.0.1:");
    address = URI.create(line);
  }

  static List<String> notchwork(Path temporary) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return List.of(
        java,
        "-XX:+UseSerialGC",
        "-Xmx96m",
        "-Djava.io.tmpdir=" + temporary,
        "-cp",
        absoluteClassPath(),
        "org.notchwork.cli.Main");
  }

  private static String absoluteClassPath() {
    String[] entries = System.getProperty("java.class.path").split(File.pathSeparator);
    Arrays.setAll(entries, i -> Path.of(entries[i]).toAbsolutePath().toString());
    return String.join(File.pathSeparator, entries);
  }

  static void writeTake(Path file, int frames, IntToDoubleFunction sample) throws IOException {
    Checks.write(
        file,
        new SoundFormat(Container.WAV, SampleFormat.INT24, RATE, 1),
        IntStream.range(0, frames).mapToDouble(sample).toArray());
  }

  /** With a body, it is a POST. */
  HttpURLConnection request(String route, String body) throws IOException {
    HttpURLConnection request =
        (HttpURLConnection) address.resolve(route).toURL().openConnection(Proxy.NO_PROXY);
    request.setReadTimeout(60_000);
    if (body != null) {
      request.setDoOutput(true);
      request.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    }
    return request;
  }

  Map<String, Object> ask(String route, String body) throws IOException {
    try (InputStream reply = request(route, body).getInputStream()) {
      return new Json()
          .toType(new String(reply.readAllBytes(), StandardCharsets.UTF_8), Json.MAP_TYPE);
    }
  }

  String state(String field) throws IOException {
    return String.valueOf(ask("state", null).get(field));
  }

  /** Tries a check until it holds, for up to a minute. */
  static void eventually(Callable<?> check) throws Exception {
    for (long end = System.nanoTime() + TimeUnit.MINUTES.toNanos(1); ; Thread.sleep(50)) {
      try {
        check.call();
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > end) {
          throw notYet;
        }
      }
    }
  }

  /** As Ctrl-C does. */
  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
  }
}
