package org.notchwork.render.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.TargetDataLine;
import org.junit.jupiter.api.Test;

/** Input that nobody was there to read is dropped, so that it does not delay all that follows. */
class MicrophoneTest {
  private static final int RATE = 8000;

  /** A driver that keeps every frame until it is read or flushed. A frame holds its own number. */
  private static final class Card {
    private int recorded;
    private int next;

    TargetDataLine line(int queueFrames) {
      return (TargetDataLine)
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {TargetDataLine.class},
              (self, method, arguments) ->
                  switch (method.getName()) {
                    case "getFormat" -> new AudioFormat(RATE, 16, 1, true, false);
                    case "getBufferSize" -> queueFrames * Short.BYTES;
                    case "flush" -> next = recorded;
                    case "read" -> read((byte[]) arguments[0], (int) arguments[2]);
                    default -> null;
                  });
    }

    private int read(byte[] bytes, int count) {
      ByteBuffer target = ByteBuffer.wrap(bytes, 0, count).order(ByteOrder.LITTLE_ENDIAN);
      while (target.hasRemaining()) {
        target.putShort((short) next++);
      }
      recorded = Math.max(recorded, next);
      return count;
    }
  }

  private final Card card = new Card();

  private static int nextFrame(Microphone microphone) throws IOException {
    double[] sample = new double[1];
    assertThat(microphone.read(sample, 1)).isOne();
    return (int) (sample[0] * 0x1p15);
  }

  @Test
  void dropsWhatCameBeforeTheFirstReadAndNothingAfter() throws IOException {
    Microphone microphone = new Microphone(card.line(3600 * RATE), 1);
    card.recorded = 5000;
    assertThat(nextFrame(microphone)).isEqualTo(5000);
    card.recorded = 6000;
    assertThat(nextFrame(microphone)).isEqualTo(5001);
    assertThat(microphone.dropOuts()).isZero();
  }

  @Test
  void catchesUpAfterADropOut() throws Exception {
    Microphone microphone = new Microphone(card.line(RATE / 1000), 1);
    assertThat(nextFrame(microphone)).isZero();
    Thread.sleep(20); // at least twenty times the queue
    card.recorded = 160;
    assertThat(nextFrame(microphone)).isEqualTo(160);
    assertThat(microphone.dropOuts()).isOne();
  }
}
