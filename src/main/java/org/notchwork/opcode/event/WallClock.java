package org.notchwork.opcode.event;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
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
    return Step.atRates("ik", Passes.BOTH, Date::new);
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
    return Step.atRates("ik", Passes.PERFORMANCE, Stopwatch::new);
  }

  private static final class Date extends Step {
    private final Control[] outs = call.controlOuts("#Seconds, #Nanoseconds...");

    Date(Call call, Passes passes) {
      super(call, passes);
      call.environment();
    }

    @Override
    public void perform(int from, int to) {
      Instant now = Instant.now();
      outs[0].set(now.getEpochSecond() + now.getNano() * 1e-9);
      if (outs.length > 1) {
        outs[1].set(now.getNano());
      }
    }
  }

  private static final class Stopwatch extends Step {
    private final Control out = call.controlOut("#Seconds");
    private final long start = call.atInit(FIRST_READING);

    Stopwatch(Call call, Passes passes) {
      super(call, passes);
      call.environment();
    }

    @Override
    public void perform(int from, int to) {
      out.set((System.nanoTime() - start) * 1e-9);
    }
  }
}
