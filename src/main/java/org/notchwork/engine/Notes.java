package org.notchwork.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.notchwork.score.ScoreEvent;
import org.notchwork.source.Spelling;

/** What opcodes and the host can do with notes and events. */
public final class Notes {
  /** The most events that may wait for their time, apart from the score's. */
  public static final int MAX_WAITING_EVENTS = 1_000_000;

  /** An event from the orchestra or the host; {@code start} is its p2 within the section. */
  record Waiting(long period, long rank, double start, ScoreEvent event)
      implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int byTime = Long.compare(period, other.period);
      return byTime != 0 ? byTime : Long.compare(rank, other.rank);
    }
  }

  final PriorityQueue<Waiting> waiting = new PriorityQueue<>();

  private final Environment environment;
  private final Clock clock;
  private final Voices voices;
  private final Map<Integer, Instrument> byNumber = new HashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Queue<ScoreEvent> lines = new ConcurrentLinkedQueue<>();
  private final AtomicInteger lineCount = new AtomicInteger();
  private long scheduled;
  private long changes;

  Notes(Environment environment, Clock clock, Voices voices, List<Instrument> instruments) {
    this.environment = environment;
    this.clock = clock;
    this.voices = voices;
    for (Instrument instrument : instruments) {
      numbers.putAll(instrument.names());
      for (int number : instrument.numbers()) {
        byNumber.put(number, instrument);
      }
    }
  }

  public @Nullable Instrument instrument(int number) {
    return byNumber.get(number);
  }

  /** Each instrument once for each of its numbers. */
  public Collection<Instrument> instruments() {
    return byNumber.values();
  }

  /** The p1 for a name, which may have a minus before it and a fraction after; 0 if unknown. */
  public double numberOf(String name) {
    int sign = name.startsWith("-") ? -1 : 1;
    int dot = name.indexOf('.');
    Integer number = numbers.get(name.substring(sign < 0 ? 1 : 0, dot < 0 ? name.length() : dot));
    if (number == null) {
      return 0;
    }
    int end = dot + 1;
    while (dot >= 0 && end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
      end++;
    }
    return sign * (number + (dot < 0 ? 0 : Double.parseDouble("0" + name.substring(dot, end))));
  }

  /** Beats per minute: 60 unless a tempo flag was given. */
  public double tempo() {
    return clock.tempo();
  }

  /** Now, in samples. During a performance pass that is the end of the block. */
  public double sample() {
    return clock.sample();
  }

  /** Queues an event whose p2 counts from now. */
  public void schedule(ScoreEvent event) {
    scheduleFrom(clock.sample(), event);
  }

  /** Queues an event whose p2 counts from a sample; throws a Fault if it is not a valid one. */
  public void scheduleFrom(double sample, ScoreEvent event) {
    ScoreEvent.Kind kind = event.kind();
    if (kind == ScoreEvent.Kind.NOTE && event.count() < 3) {
      throw new Fault("a note needs at least three p-fields");
    }
    if (kind == ScoreEvent.Kind.NOTE && instrument((int) Math.abs(p1Of(event))) == null) {
      throw new Fault(noSuchInstrument(event));
    }
    if (waiting.size() >= MAX_WAITING_EVENTS) {
      throw tooManyEvents();
    }
    changes++;
    Setup setup = environment.setup();
    double time = event.number(2) + sample / setup.sampleRate();
    long period = time > 0 ? (long) Math.rint(time * setup.controlRate()) : 0;
    waiting.add(new Waiting(period, scheduled++, Math.max(0, time - clock.sectionStart()), event));
  }

  /** From any thread: queues events whose p2 counts from when the engine next looks. */
  public void sendLines(List<ScoreEvent> events) {
    if (lineCount.addAndGet(events.size()) > MAX_WAITING_EVENTS) {
      lineCount.addAndGet(-events.size());
      throw tooManyEvents();
    }
    lines.addAll(events);
  }

  /** As {@link #sendLines}, from an opcode. */
  public void scheduleLines(List<ScoreEvent> events) {
    changes++;
    sendLines(events);
  }

  void admitLines() {
    for (ScoreEvent event = lines.poll(); event != null; event = lines.poll()) {
      lineCount.decrementAndGet();
      try {
        schedule(event);
      } catch (Fault fault) {
        environment.reporter().fault(event, fault);
      }
    }
  }

  boolean hasEvents() {
    return !waiting.isEmpty() || !lines.isEmpty();
  }

  long periodsUntilNextEvent() {
    return lines.isEmpty() ? periodsUntilNextWaiting() : 0;
  }

  long periodsUntilNextWaiting() {
    Waiting first = waiting.peek();
    return first == null ? Long.MAX_VALUE : first.period() - clock.period();
  }

  /** Grows whenever an opcode changes what is going to happen. */
  long changes() {
    return changes;
  }

  private static Fault tooManyEvents() {
    return Fault.limit("at most " + MAX_WAITING_EVENTS + " scheduled events may wait at once");
  }

  /** The first sounding note, in the order in which they are performed. */
  public @Nullable Note first() {
    return voices.active.first();
  }

  /** The sounding note after one. Ask before turning that one off. */
  public @Nullable Note after(Note note) {
    return note.next;
  }

  /** Ends a note. An opcode that may have ended its own then calls {@link #leaveIfEnded}. */
  public void turnOff(Note note, boolean allowRelease) {
    changes++;
    if (allowRelease) {
      voices.release(note);
    } else {
      voices.stopNow(note);
    }
  }

  /** Leaves the running pass by an exception if the note is no longer sounding. */
  public void leaveIfEnded(Note note) {
    if (!note.active) {
      throw NoteEnded.SIGNAL;
    }
  }

  double p1Of(ScoreEvent event) {
    String name = event.text(1);
    return name == null ? event.number(1) : numberOf(name);
  }

  String noSuchInstrument(ScoreEvent event) {
    String name = event.text(1);
    if (name == null) {
      return "there is no instrument " + (int) Math.abs(event.number(1));
    }
    return "there is no instrument '"
        + name
        + "'"
        + Spelling.suggestion(name, new TreeSet<>(numbers.keySet()));
  }
}
