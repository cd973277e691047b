package org.notchwork.opcode.event;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Control;

/** date, dates and rtclock, which read the machine's clock and so differ from run to run. */
final class WallClock {
  private static final Environment.Key<Long> FIRST_READING =
      new Environment.Key<>(environment -> System.nanoTime());

  private WallClock() {}

  static List<Form> date() {
    Consumer<Call> read =
        call -> {
          Instant now = Instant.now();
          call.controlOut(0).set(now.getEpochSecond() + now.getNano() * 1e-9);
          if (call.outputCount() > 1) {
            call.controlOut(1).set(now.getNano());
          }
        };
    return List.of(
        InitStep.form("iSeconds, iNanoseconds... <-", read),
        InitStep.repeated("kSeconds, kNanoseconds... <-", read));
  }

  /** As C's ctime, with its line end. A time that is not above 0 stands for now. */
  static Form dateInWords() {
    return InitStep.form(
        "SDate <- iSeconds=-1",
        call -> {
          int seconds = Numbers.truncate(call.control(0).get() + 0.5);
          Instant time = seconds > 0 ? Instant.ofEpochSecond(seconds) : Instant.now();
          DateTimeFormatter format =
              DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.US);
          call.textOut(0).set(format.format(time.atZone(ZoneId.systemDefault())) + "\n");
        });
  }

  static List<Form> stopwatch() {
    return List.of(
        Step.form(Passes.INIT, "iSeconds <-", Stopwatch::new),
        Step.form(Passes.PERFORMANCE, "kSeconds <-", Stopwatch::new));
  }

  private static final class Stopwatch extends Step {
    private final Control out;
    private final long start;

    Stopwatch(Call call, Passes passes) {
      super(call, passes);
      out = call.controlOut(0);
      start = call.atInit(FIRST_READING);
    }

    @Override
    public void perform(int from, int to) {
      out.set((System.nanoTime() - start) * 1e-9);
    }
  }
}
