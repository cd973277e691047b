package org.notchwork.opcode.widget;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

/** The table of the widget family. */
public final class WidgetOpcodes {
  /** Those of its names that Csound does not know. */
  public static final String CABBAGE_NAMES =
      """
      cabbageChanged cabbageChannelStateRecall cabbageChannelStateSave cabbageCreate cabbageGet
      cabbageGetFileExtension cabbageGetFileNoExtension cabbageGetFilePath cabbageGetFilename
      cabbageGetStateValue cabbageGetValue cabbageGetWidgetChannels cabbageHasStateData
      cabbageProfilerPrint cabbageProfilerStart cabbageProfilerStop cabbageSet
      cabbageSetStateValue cabbageSetValue cabbageWebSend cabbageWebSendArray cabbageWebSendTable
      strRemove strToArray
      """;

  private WidgetOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "FLslider" -> row("A slider", FltkForms.slider());
      case "FLknob" -> row("A knob", FltkForms.knob());
      case "FLroller" -> row("A roller", FltkForms.roller());
      case "FLtext" -> row("A number field", FltkForms.textField());
      case "FLcount" -> row("A counter, which may send an event", FltkForms.counter());
      case "FLjoy" -> row("A joystick", FltkForms.joystick());
      case "FLbutton" -> row("A button, which may send an event", FltkForms.button());
      case "FLbutBank" -> row("A choice among numbered buttons", FltkForms.buttonBank());
      case "FLsetVal_i", "FLsetVali" ->
          row("Sets a widget at init", Step.form(Passes.INIT, SetWidget::new));
      case "FLsetVal" ->
          row("Sets a widget on a trigger", Step.form(Passes.PERFORMANCE, SetWidget::new));
      case "FLslidBnk", "FLvslidBnk", "FLslidBnk2", "FLvslidBnk2" ->
          row("A bank of sliders over a table", SliderBank.maker());
      case "FLslidBnkGetHandle" -> row("The handle of the last widget", FltkForms.lastHandle());
      case "FLslidBnkSet", "FLslidBnk2Set" ->
          row("Sets a bank of sliders from a table", SliderBank.setter(Passes.INIT));
      case "FLslidBnkSetk", "FLslidBnk2Setk" ->
          row("Sets a bank of sliders on a trigger", SliderBank.setter(Passes.PERFORMANCE));
      case "FLsetsnap" -> row("Takes a snapshot of the widgets", FltkSnapshots.taker());
      case "FLgetsnap" -> row("Sets the widgets from a snapshot", FltkSnapshots.recaller());
      case "FLloadsnap" -> row("Reads snapshots from a file", FltkSnapshots.loader());
      case "FLsavesnap" ->
          row("Fails, since an orchestra cannot write a file", FltkSnapshots.saver());
      case "FLsetSnapGroup" ->
          row("Sets the snapshot group of later widgets", FltkSnapshots.grouper());
      case "FLkeyIn" ->
          row("The last key, of which there is none", FltkForms.idle("kKey <- iTable=0"));
      case "FLmouse" ->
          row(
              "The pointer, which stays at 0",
              FltkForms.idle("kX, kY, kLeft, kMiddle, kRight <- iMode=0"));
      case "FLxyin" ->
          row("The pointer in an area, where it stays as it starts", FltkForms.pointerArea());
      case "FLbox", "FLvalue", "FLcloseButton", "FLexecButton", "FLhvsBox" ->
          row("Only draws, and has a handle", FltkForms.picture("TLabel, iLooks..."));
      case "FLpanel", "FLgroup", "FLscroll", "FLtabs", "FLpack", "FLvkeybd", "FLsetText" ->
          row("Only draws", FltkForms.idle("TFirst, iLooks..."));
      case "FLpanelEnd",
          "FLgroupEnd",
          "FLscrollEnd",
          "FLtabsEnd",
          "FLpackEnd",
          "FLrun",
          "FLupdate" ->
          row("Only draws", FltkForms.idle(""));
      case "FLpanel_end", "FLgroup_end", "FLscroll_end", "FLtabs_end", "FLpack_end" ->
          row("Only draws", FltkForms.idle(""));
      case "FLcolor",
          "FLcolor2",
          "FLlabel",
          "FLhide",
          "FLshow",
          "FLsetBox",
          "FLsetAlign",
          "FLsetFont" ->
          row("Only draws", FltkForms.idle("iLooks..."));
      case "FLsetColor", "FLsetColor2", "FLsetPosition", "FLsetSize" ->
          row("Only draws", FltkForms.idle("iLooks..."));
      case "FLsetTextColor", "FLsetTextSize", "FLsetTextType" ->
          row("Only draws", FltkForms.idle("iLooks..."));
      case "FLprintk", "FLprintk2", "FLhvsBoxSetValue" ->
          row("Only draws", FltkForms.idle("kShown..."));
      case "cabbageGetValue" ->
          row("Reads a widget's channel, at init too", GetValue.values()).and(GetValues.forms());
      case "cabbageSetValue" -> row("Writes a widget's channel", SetValue.forms());
      case "cabbageGet" ->
          row("Reads a widget's identifier, or a channel", GetIdentifier.forms())
              .and(GetValue.channels());
      case "cabbageSet" -> row("Changes a widget's identifiers", SetIdentifier.forms());
      case "cabbageChanged" ->
          row("Tells which of some channels has changed", WhichChanged.forms());
      case "cabbageCreate" -> row("Adds a widget", CabbageForms.creator());
      case "cabbageGetWidgetChannels" ->
          row("Lists the channels of widgets", CabbageForms.listers());
      case "cabbageSetStateValue" -> row("Keeps a value under a key", StateValue.forms(true));
      case "cabbageGetStateValue" -> row("Reads the value under a key", StateValue.forms(false));
      case "cabbageHasStateData" -> row("Whether any value is kept", StateValue.testers());
      case "cabbageChannelStateRecall" ->
          row("Sets channels from a file", ChannelState.recallers());
      case "cabbageChannelStateSave" ->
          row("Fails, since an orchestra cannot write a file", ChannelState.savers());
      case "cabbageProfilerStart",
          "cabbageProfilerPrint",
          "cabbageWebSend",
          "cabbageWebSendTable" ->
          row("Does nothing to the sound", FltkForms.idle("NAny..."));
      case "cabbageWebSendArray" ->
          row(
              "Does nothing to the sound",
              FltkForms.idle("SChannel, SName, NValues[]"),
              FltkForms.idle("kTrigger, SChannel, SName, NValues[]"));
      case "cabbageProfilerStop" ->
          row("Does nothing to the sound", FltkForms.idle("kTime <- SProfile, SBlock"));
      case "cabbageGetFilePath" -> row("The folder in a path", PathPart.of(PathPart.Part.FOLDER));
      case "cabbageGetFilename" ->
          row("The file's name in a path", PathPart.of(PathPart.Part.NAME));
      case "cabbageGetFileNoExtension" ->
          row("The file's name without its extension", PathPart.of(PathPart.Part.STEM));
      case "cabbageGetFileExtension" ->
          row("The file's extension", PathPart.of(PathPart.Part.EXTENSION));
      case "strToArray" -> row("Splits a string at a delimiter", Substrings.splitter());
      case "strRemove" -> row("Takes a substring out of a string", Substrings.remover());
      default -> null;
    };
  }
}
