package org.notchwork.render.frontend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Attendant;
import org.notchwork.engine.Performance;
import org.notchwork.format.panel.FrontEnd;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.source.Refusal;
import org.notchwork.toolkit.panelstate.CabbagePanel;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;

/** Works the controls of one performance, as a front end and its user would. */
public final class PanelHost implements Attendant {
  /* A Cabbage patch waits for its file to change, then loads it, and only then heeds Play. */
  private static final int PERIOD_FOR_FILES = 1;
  private static final int PERIOD_AFTER_FILES = 4;

  /** A slider that is moved by hand takes this long to arrive, so that it does not click. */
  private static final double SECONDS_TO_FOLLOW = 0.03;

  private final Patch patch;
  private final Performance performance;
  private final Environment environment;
  private final PanelChannels channels;
  private final OutputCheck output;
  private final @Nullable CabbageHost cabbage;
  private final @Nullable CsoundQtHost csoundQt;
  private final List<Automation> automations = new ArrayList<>();
  private final List<FltkLink> links = new ArrayList<>();
  private final List<Setting> moved = new ArrayList<>();
  private List<Setting> settings;
  private Map<String, FltkWidget> fltk = Map.of();
  private Set<String> onPanel = Set.of();
  private boolean hasBegun;

  /** Sets the channels at once, so that the header sees them and a host can still change them. */
  public static PanelHost attending(Performance performance, Patch patch) {
    PanelHost host = new PanelHost(patch, performance);
    performance.attend(host);
    return host;
  }

  private PanelHost(Patch patch, Performance performance) {
    this.patch = patch;
    this.performance = performance;
    environment = performance.environment();
    channels = new PanelChannels(performance, patch.panel().widgets());
    output = new OutputCheck(environment.setup());
    FrontEnd frontEnd = patch.panel().frontEnd();
    cabbage = frontEnd == FrontEnd.CABBAGE ? new CabbageHost(patch, channels, environment) : null;
    csoundQt = frontEnd == FrontEnd.CSOUNDQT ? new CsoundQtHost(patch, channels) : null;
    settings = patch.settings();
    offerFirstValues();
  }

  private void offerFirstValues() {
    for (Setting setting : settings) {
      Setting.Point first = setting.points().get(0);
      if (first.seconds() == 0 && firstPeriodOf(patch, settings, setting) == 0) {
        environment.get(CabbagePanel.KEY).touch(setting.widget().channel());
        if (setting.holds() && !patch.isVariable(setting.widget())) {
          channels.offer(setting.widget().channel(), first.number(), first.text());
        }
      }
    }
  }

  static int firstPeriodOf(Patch patch, List<Setting> settings, Setting setting) {
    if (patch.panel().frontEnd() != FrontEnd.CABBAGE
        || settings.stream().noneMatch(PanelHost::choosesAFile)) {
      return 0;
    }
    return choosesAFile(setting) ? PERIOD_FOR_FILES : setting.holds() ? 0 : PERIOD_AFTER_FILES;
  }

  private static boolean choosesAFile(Setting setting) {
    return setting.isPress() && setting.widget().kind() == Widget.Kind.FILE;
  }

  /**
   * FLTK's widgets exist only once the header has run. Buttons go last: their notes read the rest.
   */
  private void begin() {
    fltk = environment.get(FltkPanel.KEY).byName();
    fltk.forEach(
        (name, widget) -> {
          if (!patch.uses().mentions(name)) {
            links.add(new FltkLink(widget, channels.port(name)));
          }
        });
    List<Widget> all = MadeWidgets.in(environment).after(patch.panel());
    onPanel = all.stream().map(Widget::name).collect(Collectors.toSet());
    List<Setting> sorted = new ArrayList<>(settings);
    sorted.sort(Comparator.comparing(setting -> !setting.holds()));
    sorted.forEach(this::automate);
    if (cabbage != null) {
      Setting loads = new Setting(Widget.unsetText(""), patch.loads(), false);
      CabbagePanel panel = environment.get(CabbagePanel.KEY);
      Automation.Target state =
          (place, name) -> panel.restore(patch.presets().get((int) place).state());
      automations.add(new Automation(loads, state, environment.setup().controlRate(), 0));
    }
  }

  /**
   * Between periods, takes other settings in place of the patch's. Before the first period they
   * count from the start. Later they must be sliders', and each new one glides to its value.
   */
  public void follow(List<Setting> wanted) {
    List<Setting> before = settings;
    settings = wanted;
    if (!hasBegun) {
      offerFirstValues();
      return;
    }
    for (Setting setting : wanted) {
      if (before.stream().noneMatch(it -> it == setting)) {
        moved.add(setting);
      }
    }
  }

  private void glideTo(Setting setting, double now) {
    Widget slider = setting.widget();
    double from = slider.value();
    for (int i = automations.size() - 1; i >= 0; i--) {
      if (automations.get(i).setting().widget().name().equals(slider.name())) {
        from = automations.remove(i).setting().numberAt(now);
      }
    }
    Setting.Point to = setting.points().get(0);
    List<Setting.Point> points =
        List.of(
            new Setting.Point(now, from, to.text()),
            new Setting.Point(now + SECONDS_TO_FOLLOW, to.number(), to.text()));
    automate(
        new Setting(
            slider.scale().step() < 1 ? slider.withScale(Widget.Scale.PLAIN) : slider,
            points,
            true));
  }

  private void automate(Setting setting) {
    FltkWidget widget = fltk.get(setting.widget().name());
    Automation.Target target =
        widget != null
            ? targetOf(setting, widget)
            : targetOf(setting, onPanel.contains(setting.widget().name()));
    automations.add(
        new Automation(
            setting,
            target,
            environment.setup().controlRate(),
            firstPeriodOf(patch, settings, setting)));
  }

  private static Automation.Target targetOf(Setting setting, FltkWidget widget) {
    return (number, text) -> {
      widget.move(number);
      if (setting.holds()) {
        widget.hold();
      }
    };
  }

  private Automation.Target targetOf(Setting setting, boolean isOnPanel) {
    Automation.Target target = channels.targetOf(setting, isOnPanel);
    CsoundQtHost host = csoundQt;
    if (host == null || !setting.isPress()) {
      return target;
    }
    return (number, text) -> {
      target.take(number, text);
      host.heard(setting.widget().channel(), setting.holds() ? number : setting.widget().maximum());
    };
  }

  @Override
  public long beforePeriod(long period) {
    try {
      if (!hasBegun) {
        hasBegun = true;
        begin();
      }
      while (!moved.isEmpty()) {
        glideTo(moved.remove(0), period / environment.setup().controlRate());
      }
      long quiet = Long.MAX_VALUE;
      for (int i = 0; i < automations.size(); i++) {
        quiet = Math.min(quiet, automations.get(i).advance(period));
      }
      for (int i = 0; i < links.size(); i++) {
        links.get(i).follow();
      }
      return quiet;
    } catch (Fault fault) {
      throw new Refusal(null, "--set: " + fault.getMessage());
    }
  }

  @Override
  public void afterPeriod(double[] input, double[] bus, int position) {
    output.hear(input, bus, position);
    channels.reassert();
    if (cabbage != null) {
      cabbage.afterPeriod();
    }
  }

  /**
   * What to tell a user whose run was silent, dry or deaf to its input; null if it was none.
   *
   * @param playedInput whether the input reached the patch as a sound file
   * @param needsAMoment finds out whether later presses would mend a run that went wrong
   */
  public @Nullable String notice(boolean playedInput, Predicate<Patch> needsAMoment) {
    return new Diagnosis(patch, environment, output)
        .text(performance.errors() > 0, playedInput, needsAMoment);
  }

  /** Whether a note has failed, or the output is no longer finite. */
  public boolean wentWrong() {
    return performance.errors() > 0 || output.isBroken();
  }
}
