package org.notchwork.render.frontend;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.toolkit.channel.AudioInput;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.channel.Port;
import org.notchwork.unit.Environment;

/** Says why a run may not have been what its user wanted, and which controls could mend it. */
final class Diagnosis {
  private static final int MOST_NAMED = 12;
  private static final Pattern NOTE_READERS =
      Pattern.compile("(cps|oct|pch|amp)midib?|notnum|veloc|midinoteon.*");
  private static final Pattern NAMES_A_LEVEL = Pattern.compile("(?i)gain|level|vol|amp");
  private static final Pattern NAMES_AN_INPUT = Pattern.compile("(?i)\\b(live|input|mic)");

  private final Patch patch;
  private final Environment environment;
  private final OutputCheck output;
  private final List<Widget> untouched;

  Diagnosis(Patch patch, Environment environment, OutputCheck output) {
    this.patch = patch;
    this.environment = environment;
    this.output = output;
    Set<String> moved = new HashSet<>();
    for (Setting setting : patch.settings()) {
      if (setting.holds() || setting.points().stream().anyMatch(point -> point.number() != 0)) {
        moved.add(setting.widget().name());
      }
    }
    untouched =
        MadeWidgets.in(environment).after(patch.panel()).stream()
            .filter(widget -> !moved.contains(widget.name()))
            .toList();
  }

  @Nullable String text(boolean hadErrors, boolean playedInput, Predicate<Patch> needsAMoment) {
    String hasty = hadErrors || output.isBroken() ? pressAtTheStart(needsAMoment) : "";
    if (output.isBroken() || !hasty.isEmpty()) {
      return (output.isBroken() ? "the output has turned to inf or NaN" : "a note failed") + hasty;
    }
    boolean couldRead = patch.program().has(Trait.READS_AUDIO_INPUT);
    boolean wasRead = playedInput || environment.get(AudioInput.KEY).wasRead();
    if (output.isSilent()) {
      return "the output is silent"
          + (wasRead && !output.hadInput() ? ", as is the audio input" : "")
          + fileThatIsNotChosen()
          + (!hadErrors ? buttonsThatAreOff() : couldRead && !wasRead ? menuOfInputs() : "")
          + slidersThatAreDown()
          + (!hadErrors && waitsForKeys() ? "; it can be played from a MIDI file, with -F" : "");
    }
    if (couldRead && !wasRead && output.hadInput()) {
      return "the patch did not read its audio input" + menuOfInputs() + buttonsThatAreOff();
    }
    return output.isDry() ? "the output is only the dry input" + buttonsThatAreOff() : null;
  }

  /** No user is that quick, so a patch may count on having read its controls before any press. */
  private String pressAtTheStart(Predicate<Patch> needsAMoment) {
    return patch.settings().stream()
        .filter(Setting::isHasty)
        .findFirst()
        .filter(setting -> needsAMoment.test(patch))
        .map(
            setting ->
                "; the patch needs a moment to start, so try --set "
                    + setting.widget().name()
                    + "=1@"
                    + Patch.MOMENT_SECONDS)
        .orElse("");
  }

  private String buttonsThatAreOff() {
    List<String> off =
        untouched.stream()
            .filter(widget -> widget.kind() == Widget.Kind.BUTTON && isOff(widget))
            .sorted(Comparator.comparing(button -> button.event().isEmpty()))
            .map(Widget::name)
            .toList();
    return off.isEmpty()
        ? ""
        : "; these buttons are off: "
            + listed(off)
            + "; press one as in --set "
            + off.get(0)
            + "=1";
  }

  private boolean isOff(Widget button) {
    Port port = environment.get(Channels.KEY).find(button.name());
    boolean isSaved = patch.panel().widgets().contains(button);
    return (isSaved && port != null ? port.number() : button.value()) == button.minimum();
  }

  private String fileThatIsNotChosen() {
    return untouched.stream()
        .filter(it -> it.kind() == Widget.Kind.FILE && "".equals(it.text()))
        .filter(it -> patch.uses().mayRead(it.channel()))
        .findFirst()
        .map(it -> "; no file is chosen, as by --set " + it.name() + "=FILE")
        .orElse("");
  }

  /** Levels, and those that an FLTK patch never set, which leaves them below their range. */
  private String slidersThatAreDown() {
    List<String> unset =
        untouched.stream()
            .filter(it -> it.kind() == Widget.Kind.SLIDER && it.value() == 0)
            .filter(
                it ->
                    it.minimum() > 0
                        || (it.minimum() == 0 && NAMES_A_LEVEL.matcher(it.name()).find()))
            .map(Widget::name)
            .toList();
    return unset.isEmpty() ? "" : "; these sliders are at 0: " + listed(unset);
  }

  private String menuOfInputs() {
    for (Widget menu : untouched) {
      for (String item : menu.items()) {
        if (NAMES_AN_INPUT.matcher(item).find()) {
          return "; try --set '" + menu.name() + "=" + item + "'";
        }
      }
    }
    return "";
  }

  private boolean waitsForKeys() {
    Options options = patch.options();
    return !options.has(Flag.MIDI_FILE)
        && (Stream.of(Flag.MIDI_KEY, Flag.MIDI_KEY_CPS, Flag.MIDI_KEY_OCT, Flag.MIDI_KEY_PCH)
                .anyMatch(options::has)
            || patch.program().calls().stream()
                .anyMatch(call -> NOTE_READERS.matcher(call.name()).matches()));
  }

  private static String listed(List<String> names) {
    int shown = Math.min(names.size(), MOST_NAMED);
    return String.join(", ", names.subList(0, shown))
        + (shown < names.size() ? " and " + (names.size() - shown) + " more" : "");
  }
}
