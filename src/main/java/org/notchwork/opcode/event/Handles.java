package org.notchwork.opcode.event;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Note;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/**
 * nstance, and turnoff with a handle: numbers from 1 up that stand for notes.
 *
 * <p>Quirk: a handle names the instance, and so also each later note that reuses it.
 */
final class Handles {
  private static final Environment.Key<Handles> KEY =
      new Environment.Key<>(environment -> new Handles());

  private final List<Note> named = new ArrayList<>();
  private final Map<Note, Integer> numbers = new IdentityHashMap<>();

  private Handles() {}

  static List<Form> starters() {
    return Step.atRates("ki", Passes.PERFORMANCE, Start::new);
  }

  static List<Form> enders() {
    return Step.atRates("ik", Passes.PERFORMANCE, End::new);
  }

  private int numberOf(Note note) {
    if (numbers.putIfAbsent(note, named.size() + 1) == null) {
      named.add(note);
    }
    return numbers.getOrDefault(note, 0);
  }

  /** The output is written only when the note begins, even if its sender has ended by then. */
  private static final class Start extends Step {
    private final Notes notes;
    private final Consumer<Note> report;

    Start(Call call, Passes passes) {
      super(call, passes);
      notes = call.notes();
      Handles handles = call.writes(KEY);
      Control out = call.controlOut("#Handle");
      call.accept(
          passes == Passes.INIT
              ? "TInstrument, iStart, iDuration, iP..."
              : "kInstrument, kStart, kP...");
      report = note -> out.set(handles.numberOf(note));
    }

    @Override
    public void perform(int from, int to) {
      String name = call.textOrNumber(0).text();
      double p1 = name == null ? call.textOrNumber(0).number() : (int) notes.numberOf(name);
      if (name != null && p1 <= 0) {
        throw new Fault("there is no instrument '" + name + "'");
      }
      notes.schedule(Events.note(Events.fields(call, 0, p1)), report);
    }
  }

  private static final class End extends Step {
    private final Notes notes;
    private final List<Note> named;
    private final Control handle;

    End(Call call, Passes passes) {
      super(call, passes);
      notes = call.notes();
      named = call.writes(KEY).named;
      handle = call.control("#Handle");
    }

    @Override
    public void perform(int from, int to) {
      int number = (int) handle.get();
      if (number != handle.get() || number < 1 || number > named.size()) {
        instance.warn("the handle names no note that nstance has started");
        return;
      }
      notes.turnOff(named.get(number - 1), true);
      notes.leaveIfEnded(instance.note());
    }
  }
}
