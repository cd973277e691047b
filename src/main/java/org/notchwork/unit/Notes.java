package org.notchwork.unit;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.MappedText;

/** What opcodes can do with notes and events. */
public interface Notes {
  /** A note that another plays inside itself. It ends with that one. */
  interface Inner {
    /** Takes an event's p-fields and runs the init pass; again for a tie or a reinit. */
    void initialise(ScoreEvent event);

    /** Adds one period to a block that holds the channels one after another. */
    void perform(double[] block);
  }

  @Nullable Instrument instrument(int number);

  /** Lends a caller a note of an instrument that exists. */
  Inner lend(int number, Instance caller);

  /** Each instrument once for each of its numbers. */
  Collection<? extends Instrument> instruments();

  /** The p1 for a name, which may have a minus before it and a fraction after; 0 if unknown. */
  double numberOf(String name);

  /** Beats per minute: 60 unless a tempo flag was given. */
  double tempo();

  /** For the score's events that are not yet being waited for. Needs a tempo flag. */
  void setTempo(double beatsPerMinute);

  /** Now, in samples. During a performance pass that is the end of the block. */
  double sample();

  /** Queues an event whose p2 counts from now. */
  void schedule(ScoreEvent event);

  /** Queues a note, and tells of it once it has begun to sound, which is between two periods. */
  void schedule(ScoreEvent event, Consumer<Note> onStart);

  /** Queues an event whose p2 counts from a sample; throws a Fault if it is not a valid one. */
  void scheduleFrom(double sample, ScoreEvent event);

  /** Drops the queued notes with a p1, or with any fraction after it if it is whole. */
  void unschedule(double p1);

  /** Queues events whose p2 counts from the next period, as lines of text do. */
  void scheduleLines(List<ScoreEvent> events);

  /**
   * Adds or replaces instruments and opcodes, and runs the code outside them. A Refusal leaves them
   * as they were.
   */
  void compile(MappedText orchestra);

  /** Leaves by an exception. The period in hand is not heard. */
  void endPerformance(int exitStatus);

  /** The first sounding note, in the order in which they are performed. */
  @Nullable Note first();

  /** The sounding note after one. Ask before turning that one off. */
  @Nullable Note after(Note note);

  /** Ends a note. An opcode that may have ended its own then calls {@link #leaveIfEnded}. */
  void turnOff(Note note, boolean allowRelease);

  /** Leaves the running pass by an exception if the note is no longer sounding. */
  void leaveIfEnded(Note note);
}
