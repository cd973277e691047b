package org.notchwork.cli.knobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/**
 * The benchmark of the knobs page: for some seconds it turns the mix about once a second, and finds
 * each change in the sound. The take is a sine that lies in a frozen notch, so turning the mix from
 * 0 to 0.5 silences it.
 */
final class ChangeToSound {
  /** Returns the milliseconds until a ninth of the change is there, and the browser's own delay. */
  private static final String ONE_CHANGE =
      """
      const { sound: { analyser } } = await import(new URL('page.js', location));
      const { context } = analyser, rest = ms => new Promise(done => setTimeout(done, ms));
      const tap = window.tap ??= analyser.connect(new AnalyserNode(context, { fftSize: 32768 }));
      const knob = document.getElementById('control-mix'), samples = new Float32Array(tap.fftSize), PERIOD = 20;
      await rest(300 + Math.random() * 200);
      const turned = context.currentTime, falls = +knob.value === 0;
      knob.value = falls ? 0.5 : 0;
      knob.dispatchEvent(new Event('input'));
      await rest(500);
      let now;
      do {
        now = context.currentTime;
        tap.getFloatTimeDomainData(samples);
      } while (now !== context.currentTime);
      const first = samples.length - Math.round((now - turned) * context.sampleRate);
      const levelAt = at => Math.hypot(...samples.subarray(at - PERIOD, at)) / Math.sqrt(PERIOD / 2) / 0.5;
      // The start of the last stretch at the new level, which a drop-out cannot make earlier.
      let at = samples.length;
      while (at > Math.max(first, PERIOD) && (falls ? levelAt(at) < 0.89 : levelAt(at) > 0.11)) at -= PERIOD;
      const found = at > first && at > PERIOD && at < samples.length;
      return [found ? 1000 * (at - first) / context.sampleRate : -1, 1000 * (context.baseLatency + context.outputLatency)];
      """;

  private ChangeToSound() {}

  public static void main(String[] arguments) throws Exception {
    double seconds = arguments.length > 0 ? Double.parseDouble(arguments[0]) : 600;
    Path folder = Files.createTempDirectory("knobs-benchmark");
    Served.writeTake(
        folder.resolve("sine.wav"), 20 * Served.RATE, n -> 0.5 * Math.sin(n * Math.PI / 10));
    String hertz = "" + Served.RATE / Math.PI * Math.tan(Math.PI / 20);
    ChromeDriver browser = Chromium.start(folder);
    try (Served served =
        new Served(
            folder,
            "sine.wav",
            "--stages=2",
            "--feedback=0",
            "--mix=0",
            "--min-freq=" + hertz,
            "--max-freq=" + hertz)) {
      browser.get(served.address.toString());
      Served.eventually(() -> assertThat(browser.findElements(By.id("control-mix"))).isNotEmpty());
      browser.findElement(By.id("play")).click();
      Thread.sleep(1000);
      measure(browser, seconds);
    } finally {
      browser.quit();
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  private static void measure(ChromeDriver browser, double seconds) {
    List<Double> times = new ArrayList<>();
    int changes = 0;
    double output = 0;
    double load = 0;
    for (long end = System.nanoTime() + (long) (seconds * 1e9);
        System.nanoTime() < end;
        changes++) {
      List<?> found = (List<?>) browser.executeScript(ONE_CHANGE);
      times.add(((Number) found.get(0)).doubleValue());
      output += ((Number) found.get(1)).doubleValue();
      load += ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    }
    times.removeIf(time -> time < 0);
    Collections.sort(times);
    print(
        "%.0f s, on %d processors with a load of %.1f",
        seconds, Runtime.getRuntime().availableProcessors(), load / changes);
    print(
        "%d changes, of which %d could not be found within half a second",
        changes, changes - times.size());
    print(
        "from the knob to the page's output: median %.0f ms, 95%% within %.0f ms, worst %.0f ms",
        times.get(times.size() / 2),
        times.get(times.size() * 95 / 100),
        times.get(times.size() - 1));
    print("the browser says that its own output adds %.0f ms", output / changes);
    print("at the end: %s", browser.findElement(By.id("health")).getText());
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
