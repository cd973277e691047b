package org.notchwork.cli.knobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.notchwork.cli.knobs.Served.RATE;
import static org.notchwork.cli.knobs.Served.eventually;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.notchwork.testing.Checks;
import org.notchwork.toolkit.spectrum.Fourier;
import org.openqa.selenium.By;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;

/** Works the page in a real browser. */
class PageTest {
  /** The take is a click in each period, so the spectrum of any one period is the response. */
  private static final int PERIOD = 1024;

  private static final String TAKE = "it's $a take.wav";

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() throws Exception {
    Checks.assumeInstalled("chromium");
    Checks.assumeInstalled("chromedriver");
    Served.writeTake(folder.resolve(TAKE), 100 * PERIOD, n -> n % PERIOD == 100 ? 0.5 : 0);
    browser = Chromium.start(Files.createDirectory(folder.resolve("downloads")));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void aKnobMovesTheNotchInTheSoundThatThePageReceives() throws Exception {
    try (Served served =
        new Served(folder, TAKE, "--rate=0", "--stages=2", "--feedback=0", "--min-freq=500")) {
      play(served);
      hearsNotchOfStagesAt(Math.sqrt(500 * 2000));

      byId("control-max-freq").sendKeys(Keys.END);
      hearsNotchOfStagesAt(Math.sqrt(500 * 20_000));

      WebElement dial = byId("control-min-freq").findElement(By.xpath(".."));
      new Actions(browser).dragAndDropBy(dial, 0, -40).perform(); // a fifth of three decades
      hearsNotchOfStagesAt(Math.sqrt(500 * Math.pow(1000, 0.2) * 20_000));
      downloadIsWhatTheCommandWrites();

      browser.manage().window().setSize(new Dimension(360, 800));
      assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
          .isEqualTo(true);
      browser.manage().window().setSize(new Dimension(1200, 900));
    }
    eventually(() -> assertThat(byId("trouble").getText()).contains("Notchwork has stopped"));
  }

  @Test
  void aCabbagePatchHasItsControlsAndItsLabelsStayText() throws Exception {
    Path patch = Files.writeString(folder.resolve("my patch.csd"), Served.PATCH);
    try (Served served =
        new Served(folder, TAKE, "--patch", "my patch.csd", "-o", "patched.flac")) {
      play(served);
      hearsNotchOfStagesAt(1000);
      assertThat(
              browser
                  .findElement(By.cssSelector("[for=control-hertz]"))
                  .getDomProperty("textContent"))
          .isEqualTo(Served.HTML);
      assertThat(byId("control-it's").getText()).contains("<b>Two</b>");
      assertThat(browser.findElements(By.cssSelector("#controls img, #controls b"))).isEmpty();
      assertThat(byId("control-hertz").getDomAttribute("aria-valuetext")).isEqualTo("1000 Hz");

      byId("control-hertz").sendKeys(Keys.END);
      hearsNotchOfStagesAt(5000);

      Files.writeString(patch, Served.PATCH.replace("inch 1", "inche 1"));
      eventually(() -> assertThat(byId("trouble").getText()).contains("my patch.csd:10:"));
      byId("control-hertz").sendKeys(Keys.PAGE_DOWN); // a tenth of the travel, with a skew of 0.5
      hearsNotchOfStagesAt(100 + 4900 * 0.9 * 0.9);

      Files.writeString(patch, Served.PATCH.replace("k(\"hertz\")", "k(\"hertz\") / 2"));
      hearsNotchOfStagesAt((100 + 4900 * 0.9 * 0.9) / 2);
      byId("control-it's").sendKeys("Four");
      eventually(() -> assertThat(byId("command").getText()).contains("--set 'it'\\''s=2'"));
      assertThat(byId("trouble").getText()).isEmpty();
      downloadIsWhatTheCommandWrites();
    }
  }

  private static WebElement byId(String id) {
    return browser.findElement(By.id(id));
  }

  private static void play(Served served) throws Exception {
    browser.get(served.address.toString());
    eventually(() -> assertThat(byId("command").getText()).startsWith("notchwork apply"));
    new Actions(browser).sendKeys(Keys.SPACE).perform();
  }

  /** Two first-order stages cancel the dry sound where each turns the phase by 90°. */
  private static void hearsNotchOfStagesAt(double hertz) throws Exception {
    double notch = RATE / Math.PI * Math.atan(Math.PI * hertz / RATE);
    eventually(
        () ->
            assertThat(lowestInTheSound())
                .isCloseTo(notch, within(0.01 * notch + RATE / 2.0 / PERIOD)));
  }

  private static double lowestInTheSound() {
    List<?> samples =
        (List<?>)
            browser.executeScript(
                """
                const { sound } = await import(new URL('page.js', location)), samples = new Float32Array(arguments[0]);
                sound.analyser?.getFloatTimeDomainData(samples);
                return [...samples];
                """,
                PERIOD);
    double[] real = samples.stream().mapToDouble(it -> ((Number) it).doubleValue()).toArray();
    double[] imaginary = new double[PERIOD];
    Fourier.of(PERIOD).forward(real, imaginary);
    int bin =
        IntStream.range(0, PERIOD / 2)
            .boxed()
            .min(Comparator.comparing(i -> Math.hypot(real[i], imaginary[i])))
            .orElseThrow();
    return (double) bin * RATE / PERIOD;
  }

  private static void downloadIsWhatTheCommandWrites() throws Exception {
    byId("download").click();
    eventually(() -> assertThat(byId("note").getText()).contains("peak"));
    String name = byId("note").getText().replaceFirst("(?s): .*", "");
    String program = Arguments.quoted(Served.notchwork(folder), false);
    Checks.run(
        "sh",
        "-c",
        "cd \"$0\"; notchwork() { " + program + " \"$@\"; }; " + byId("command").getText(),
        folder);
    byte[] written = Files.readAllBytes(folder.resolve(name));
    assertThat(written.length).isGreaterThan(1000);
    eventually(() -> assertThat(folder.resolve("downloads").resolve(name)).hasSize(written.length));
    assertThat(folder.resolve("downloads").resolve(name)).hasBinaryContent(written);
  }
}
