package org.notchwork.render.frontend;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.notchwork.format.panel.FrontEnd;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Preset;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Problem;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;

/** A piece's panel and what its user asks of it, all checked. Any number of runs may share it. */
public final class Patch {
  private final Panel panel;
  private final Program program;
  private final Options options;
  private final ChannelUses uses;
  private final List<Preset> presets;
  private final List<Setting> settings;
  private final List<Setting.Point> loads;
  private final Set<String> variables;
  private final String folder;

  /** By when a patch has read its controls. */
  static final double MOMENT_SECONDS = 0.2;

  /**
   * Throws a Refusal for a setting that cannot be obeyed.
   *
   * @param made the widgets that the orchestra's header makes; only needed if there are settings
   * @param folder where the piece is
   */
  public Patch(
      Panel panel,
      MadeWidgets made,
      Program program,
      Options options,
      FileFinder files,
      String folder,
      Consumer<Problem> warnings) {
    this.panel = panel;
    this.program = program;
    this.options = options;
    this.folder = folder;
    uses = new ChannelUses(program);
    Given preset = options.last(Flag.PRESET);
    boolean mayLoad =
        panel.frontEnd() == FrontEnd.CSOUNDQT
            && (uses.mentions(CsoundQtHost.BY_NUMBER)
                || uses.mentions(CsoundQtHost.BY_INDEX)
                || options.has(Flag.SET));
    boolean hasMenu = panel.widgets().stream().anyMatch(Widget::loadsPresets);
    presets = preset != null || mayLoad || hasMenu ? panel.presets().read(files) : List.of();
    variables = made.variables();
    Settings parser = new Settings(made.after(panel), panel.aliases(), variables, uses, warnings);
    if (preset != null) {
      parser.takePreset(preset, presets);
    }
    options.all(Flag.SET).forEach(parser::take);
    settings = parser.settings(presets);
    loads = parser.loads();
  }

  private Patch(Patch other, List<Setting> settings) {
    panel = other.panel;
    program = other.program;
    options = other.options;
    uses = other.uses;
    presets = other.presets;
    loads = other.loads;
    variables = other.variables;
    folder = other.folder;
    this.settings = settings;
  }

  /** The same, but the buttons that are pressed at once wait a moment. */
  public Patch withLatePresses() {
    return new Patch(
        this,
        settings.stream().map(it -> it.isHasty() ? it.notBefore(MOMENT_SECONDS) : it).toList());
  }

  /** When each preset is loaded, with its place among {@link #presets}. */
  List<Setting.Point> loads() {
    return loads;
  }

  public Panel panel() {
    return panel;
  }

  Program program() {
    return program;
  }

  Options options() {
    return options;
  }

  ChannelUses uses() {
    return uses;
  }

  List<Preset> presets() {
    return presets;
  }

  public List<Setting> settings() {
    return settings;
  }

  /** Whether {@code --set} would take one of the piece's controls. */
  public boolean heeds(Widget control) {
    return Settings.reachesThePiece(control, uses)
        || (panel.frontEnd() != FrontEnd.CABBAGE && !panel.widgets().contains(control));
  }

  /** The names of the controls whose change takes an init pass to be heard. */
  public Set<String> initControls() {
    return InitControls.of(program);
  }

  /** Whether a control that is moved is FLTK's, and so has no channel. */
  boolean isVariable(Widget widget) {
    return variables.contains(widget.name());
  }

  String folder() {
    return folder;
  }
}
