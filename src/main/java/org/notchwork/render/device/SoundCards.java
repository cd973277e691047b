package org.notchwork.render.device;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.TargetDataLine;
import org.jspecify.annotations.Nullable;

/**
 * The sound cards of one direction. They are named as in Csound: dac, dac2, or dac:PART-OF-A-NAME.
 */
public enum SoundCards {
  OUTPUTS("dac", SourceDataLine.class, "play", "use -o FILE to write a sound file"),
  INPUTS("adc", TargetDataLine.class, "record", "give a sound file as the input");

  private final String prefix;
  private final Class<? extends DataLine> kind;
  private final String verb;
  private final String otherwise;

  SoundCards(String prefix, Class<? extends DataLine> kind, String verb, String otherwise) {
    this.prefix = prefix;
    this.kind = kind;
    this.verb = verb;
    this.otherwise = otherwise;
  }

  /** One line for each, with the name that chooses it. */
  public List<String> list() {
    List<String> lines = new ArrayList<>();
    for (Mixer.Info card : cards()) {
      lines.add(prefix + lines.size() + "  " + card.getName() + " (" + card.getDescription() + ")");
    }
    return lines;
  }

  private List<Mixer.Info> cards() {
    List<Mixer.Info> cards = new ArrayList<>();
    try {
      for (Mixer.Info card : AudioSystem.getMixerInfo()) {
        if (AudioSystem.getMixer(card).isLineSupported(new Line.Info(kind))) {
          cards.add(card);
        }
      }
    } catch (UnsatisfiedLinkError e) {
      // A runtime without the sound library has no cards.
    }
    return cards;
  }

  /** Opens a line of 24-bit samples, or else of 16-bit ones. It is not started. */
  DataLine open(String name, double sampleRate, int channels, int frames) throws IOException {
    Mixer.@Nullable Info card = find(name);
    String cause = "";
    for (int bits : new int[] {24, 16}) {
      AudioFormat format = new AudioFormat((float) sampleRate, bits, channels, true, false);
      DataLine.Info wanted = new DataLine.Info(kind, format);
      try {
        Line line =
            card == null ? AudioSystem.getLine(wanted) : AudioSystem.getMixer(card).getLine(wanted);
        if (line instanceof SourceDataLine output) {
          output.open(format, frames * format.getFrameSize());
        } else {
          ((TargetDataLine) line).open(format, frames * format.getFrameSize());
        }
        return (DataLine) line;
      } catch (LineUnavailableException e) {
        cause = " (" + e.getMessage() + ")";
      } catch (IllegalArgumentException | SecurityException | UnsatisfiedLinkError e) {
        // No card has this format.
      }
    }
    throw new IOException(
        name
            + ": no audio device can "
            + verb
            + " "
            + channels
            + (channels == 1 ? " channel" : " channels")
            + " at "
            + Math.round(sampleRate)
            + " Hz"
            + cause
            + "; see --devices, or "
            + otherwise);
  }

  /** Null for the system's default. */
  private Mixer.@Nullable Info find(String name) throws IOException {
    if (name.equals(prefix) || name.equals("devaudio")) {
      return null;
    }
    List<Mixer.Info> cards = cards();
    for (int i = 0; i < cards.size(); i++) {
      if (name.equals(prefix + i)
          || (name.startsWith(prefix + ":")
              && cards.get(i).getName().contains(name.substring(prefix.length() + 1)))) {
        return cards.get(i);
      }
    }
    throw new IOException(
        "there is no audio device "
            + name
            + "; "
            + (cards.isEmpty() ? otherwise : "there are:\n  " + String.join("\n  ", list())));
  }
}
