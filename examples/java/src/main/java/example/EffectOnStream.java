package example;

import java.io.File;
import java.io.IOException;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;
import org.notchwork.effect.Control;
import org.notchwork.effect.Effect;
import org.notchwork.effect.Preset;

/** An effect on a javax.sound stream: EffectOnStream IN.wav OUT.wav. */
public final class EffectOnStream {
  private EffectOnStream() {}

  public static void main(String[] files) throws IOException, UnsupportedAudioFileException {
    Effect effect = Effect.of(Preset.SWIRL.settings().with(Control.RATE, 0.4), 44100, 2);
    try (AudioInputStream phased =
        effect.wrap(AudioSystem.getAudioInputStream(new File(files[0])))) {
      int bytes = AudioSystem.write(phased, AudioFileFormat.Type.WAVE, new File(files[1]));
      System.out.println("wrote " + bytes + " bytes of " + phased.getFormat());
    }
  }
}
