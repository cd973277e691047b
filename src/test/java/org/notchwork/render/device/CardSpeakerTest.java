package org.notchwork.render.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;

/** A card that behaves as Java Sound's lines do, and stalls when it is told to. */
class CardSpeakerTest {
  private static final int RATE = 8000;

  private int millisecondsToWait;

  /** Its queue holds a second, and it never plays more than 7,900 frames. */
  private SourceDataLine line() {
    return (SourceDataLine)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {SourceDataLine.class},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "getFormat" -> new AudioFormat(RATE, 16, 1, true, false);
                  case "getBufferSize" -> RATE * Short.BYTES;
                  case "available" -> 0;
                  case "getLongFramePosition" -> 7900L;
                  case "write", "drain" -> {
                    Thread.sleep(millisecondsToWait);
                    yield arguments == null ? null : arguments[2];
                  }
                  default -> null;
                });
  }

  @Test
  void aCardThatStopsForGoodSaysHowMuchWasNotPlayed() throws IOException {
    CardSpeaker speaker = new CardSpeaker(line(), 100, 1);
    speaker.write(new double[800], 800);
    millisecondsToWait = 500;
    assertThatThrownBy(speaker::drain).hasMessageContaining("the last 100 ms were not played");
  }

  @Test
  void theTimeThatAWriteWaitedIsGoneFromTheQueue() throws Exception {
    CardSpeaker speaker = new CardSpeaker(line(), 100);
    speaker.write(new double[100], 100);
    millisecondsToWait = 250;
    speaker.write(new double[100], 100);
    millisecondsToWait = 0;
    Thread.sleep(760);
    speaker.write(new double[100], 100);
    assertThat(speaker.dropOuts()).isOne();
  }
}
