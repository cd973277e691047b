package org.notchwork.engine.schedule;

import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Clock;
import org.notchwork.engine.context.Commons;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Note;
import org.notchwork.unit.Setup;

/** The events that the orchestra and the host have sent, until their time comes. */
final class EventQueue {
  private static final int MAX_WAITING_EVENTS = 1_000_000;

  /** {@code start} is the event's p2 within the section. */
  record Waiting(
      long period, long rank, double start, ScoreEvent event, @Nullable Consumer<Note> onStart)
      implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int byTime = Long.compare(period, other.period);
      return byTime != 0 ? byTime : Long.compare(rank, other.rank);
    }
  }

  private final Commons commons;
  private final Clock clock;
  private final Instruments instruments;
  private final PriorityQueue<Waiting> waiting = new PriorityQueue<>();
  private final Queue<ScoreEvent> lines = new ConcurrentLinkedQueue<>();
  private final AtomicInteger lineCount = new AtomicInteger();
  private long added;

  EventQueue(Commons commons, Instruments instruments) {
    this.commons = commons;
    this.instruments = instruments;
    clock = commons.clock();
  }

  /** Takes an event whose p2 counts from a sample; throws a Fault if it is not a valid one. */
  void add(double sample, ScoreEvent event, @Nullable Consumer<Note> onStart) {
    if (event.kind() == ScoreEvent.Kind.NOTE) {
      if (event.count() < 3) {
        throw new Fault("a note needs at least three p-fields");
      }
      instruments.namedIn(event);
    }
    if (waiting.size() >= MAX_WAITING_EVENTS) {
      throw tooManyEvents();
    }
    Setup setup = commons.setup();
    double time = event.number(2) + sample / setup.sampleRate();
    double periods = Math.rint(time * setup.controlRate());
    // Quirk: a delay too long to count, such as a division by zero gives, is no delay.
    long period = periods > 0 && periods < Long.MAX_VALUE ? (long) periods : 0;
    waiting.add(
        new Waiting(period, added++, Math.max(0, time - clock.sectionStart()), event, onStart));
  }

  /** From any thread: takes events whose p2 counts from the next {@link #admitLines}. */
  void addLines(List<ScoreEvent> events) {
    if (lineCount.addAndGet(events.size()) > MAX_WAITING_EVENTS) {
      lineCount.addAndGet(-events.size());
      throw tooManyEvents();
    }
    lines.addAll(events);
  }

  void admitLines() {
    for (ScoreEvent event = lines.poll(); event != null; event = lines.poll()) {
      lineCount.decrementAndGet();
      try {
        add(clock.sample(), event, null);
      } catch (Fault fault) {
        commons.reporter().fault(event, fault);
      }
    }
  }

  boolean isEmpty() {
    return waiting.isEmpty() && lines.isEmpty();
  }

  long periodsUntilNext() {
    return lines.isEmpty() ? periodsUntilWaiting() : 0;
  }

  /** Takes out the first event whose time has come, if there is one. */
  @Nullable Waiting takeDue() {
    return periodsUntilWaiting() <= 0 ? waiting.remove() : null;
  }

  void drop(double p1) {
    waiting.removeIf(
        each -> {
          double its = instruments.p1Of(each.event());
          return each.event().kind() == ScoreEvent.Kind.NOTE && (its == p1 || (int) its == p1);
        });
  }

  void dropWaiting() {
    waiting.clear();
  }

  private long periodsUntilWaiting() {
    Waiting first = waiting.peek();
    return first == null ? Long.MAX_VALUE : first.period() - clock.period();
  }

  private static Fault tooManyEvents() {
    return Fault.limit("at most " + MAX_WAITING_EVENTS + " scheduled events may wait at once");
  }
}
