package org.notchwork.engine.midi;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Commons;
import org.notchwork.engine.schedule.ScheduledNote;
import org.notchwork.engine.schedule.Scheduler;
import org.notchwork.format.midifile.Message;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.midi.KeyScale;
import org.notchwork.toolkit.midi.MidiChannel;
import org.notchwork.toolkit.midi.MidiState;
import org.notchwork.unit.Keystroke;
import org.notchwork.unit.Setup;

/**
 * Starts and releases notes as keys and pedals go down and up.
 *
 * <p>A key that is struck again starts a second note, and each lift ends the oldest. Notes that end
 * together do so from the lowest key up, which decides the instances that later notes reuse.
 */
final class Keyboard {
  private static final int ALL_NOTES_OFF = 123;

  /** Quirk: 127² is 16129, so the hardest stroke stays a little under full scale. */
  private static final double PER_SQUARED_VELOCITY = 1.0 / 16239;

  /** A note that a key has started, and that may since have ended by other means. */
  private static final class Held {
    final ScheduledNote note;
    final Keystroke stroke;
    boolean byPedal;

    Held(ScheduledNote note, Keystroke stroke) {
      this.note = note;
      this.stroke = stroke;
    }

    @SuppressWarnings("ReferenceEquality") // an equal stroke may have reused the note
    boolean isOver() {
      return !note.isActive()
          || note.isReleasing()
          || note.keystroke() != stroke
          || !(note.isKeyed() || note.isTied());
    }
  }

  private final MidiSetup flags;
  private final Setup setup;
  private final Clock clock;
  private final MidiState state;
  private final Scheduler scheduler;
  private final int[] openingInstruments;
  private final int[] routedFields;

  /** For each channel, by key and then by age. */
  private final List<List<Held>> held = new ArrayList<>();

  /** A bit for each channel whose pedal is holding notes. */
  private int pedalled;

  Keyboard(MidiSetup flags, Commons commons, Scheduler scheduler, int[] openingInstruments) {
    this.flags = flags;
    this.scheduler = scheduler;
    this.openingInstruments = openingInstruments.clone();
    setup = commons.setup();
    clock = commons.clock();
    state = commons.get(MidiState.KEY);
    routedFields = new int[] {flags.keyField(), flags.velocityField()};
    for (int i = 0; i < Message.CHANNELS; i++) {
      held.add(new ArrayList<>());
    }
  }

  void setFileTempo(double tempo) {
    state.setFileTempo(tempo);
  }

  void play(int message) {
    int kind = Message.kind(message);
    if (kind == Message.SYSTEM) {
      return;
    }
    state.log(message);
    int channel = Message.channel(message);
    int first = Message.first(message);
    if (kind == Message.NOTE_ON && Message.second(message) > 0) {
      strike(new Keystroke(channel, first, Message.second(message)));
    } else if (kind == Message.NOTE_ON || kind == Message.NOTE_OFF) {
      lift(channel, first);
    } else if (kind == Message.CONTROLLER && first == ALL_NOTES_OFF && !flags.rawControllers()) {
      // Quirk: it ends the notes of every channel.
      for (int i = 0; i < Message.CHANNELS; i++) {
        release(i, false);
      }
    } else {
      state.channel(channel).receive(message, scheduler);
    }
    followPedals();
  }

  /** Releases the notes of the pedals that have come up, as massign can also make them do. */
  void followPedals() {
    for (int channel = 0; pedalled >> channel != 0; channel++) {
      if ((pedalled >> channel & 1) != 0 && !state.channel(channel).isPedalDown()) {
        pedalled &= ~(1 << channel);
        release(channel, true);
      }
    }
  }

  private void strike(Keystroke stroke) {
    int number = state.channel(stroke.channel()).instrument();
    number = number == MidiChannel.UNASSIGNED ? openingInstruments[stroke.channel()] : number;
    ScheduledNote note = scheduler.strike(number, stroke, eventOf(number, stroke), routedFields);
    if (note != null) {
      List<Held> notes = held.get(stroke.channel());
      notes.add(firstFrom(notes, stroke.key() + 1), new Held(note, stroke));
    }
  }

  private ScoreEvent eventOf(int number, Keystroke stroke) {
    double[] fields = new double[Math.max(3, Math.max(flags.keyField(), flags.velocityField()))];
    fields[0] = number;
    fields[1] = clock.seconds() - clock.sectionStart();
    fields[2] = -1;
    KeyScale scale = flags.keyScale();
    if (scale != null) {
      fields[flags.keyField() - 1] = scale.of(stroke.key(), setup);
    }
    if (flags.velocityField() > 0) {
      double velocity = stroke.velocity();
      fields[flags.velocityField() - 1] =
          flags.velocityAsAmplitude()
              ? velocity * velocity * (PER_SQUARED_VELOCITY * setup.fullScale())
              : velocity;
    }
    return ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, null);
  }

  private void lift(int channel, int key) {
    List<Held> notes = held.get(channel);
    int at = firstFrom(notes, key);
    while (at < notes.size() && notes.get(at).stroke.key() == key) {
      Held one = notes.get(at);
      if (one.isOver()) {
        notes.remove(at);
      } else if (one.byPedal) {
        at++;
      } else if (state.channel(channel).isPedalDown()) {
        one.byPedal = true;
        pedalled |= 1 << channel;
        return;
      } else {
        scheduler.turnOff(notes.remove(at).note, true);
        return;
      }
    }
  }

  private void release(int channel, boolean onlyByPedal) {
    List<Held> notes = held.get(channel);
    int kept = 0;
    for (int i = 0; i < notes.size(); i++) {
      Held one = notes.get(i);
      if (one.isOver()) {
        continue;
      }
      if (onlyByPedal && !one.byPedal) {
        notes.set(kept++, one);
      } else {
        scheduler.turnOff(one.note, true);
      }
    }
    while (notes.size() > kept) {
      notes.remove(notes.size() - 1);
    }
  }

  /** The index of the first note whose key is at least this one. */
  private static int firstFrom(List<Held> notes, int key) {
    int low = 0;
    int high = notes.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (notes.get(middle).stroke.key() < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
