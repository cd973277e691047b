package org.notchwork.opcode.widget;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Entries;

/** The table of the widget family. */
public final class WidgetOpcodes {
  private WidgetOpcodes() {}

  public static void list(Entries table) {
    listFltk(table);
    listDrawing(table);
    listCabbage(table);
  }

  private static void listFltk(Entries table) {
    if (table.wants("FLslider", "A slider")) {
      table.add(FltkForms.slider());
    }
    if (table.wants("FLknob", "A knob")) {
      table.add(FltkForms.knob());
    }
    if (table.wants("FLroller", "A roller")) {
      table.add(FltkForms.roller());
    }
    if (table.wants("FLtext", "A number field")) {
      table.add(FltkForms.textField());
    }
    if (table.wants("FLcount", "A counter, which may send an event")) {
      table.add(FltkForms.counter());
    }
    if (table.wants("FLjoy", "A joystick")) {
      table.add(FltkForms.joystick());
    }
    if (table.wants("FLbutton", "A button, which may send an event")) {
      table.add(FltkForms.button());
    }
    if (table.wants("FLbutBank", "A choice among numbered buttons")) {
      table.add(FltkForms.buttonBank());
    }
    if (table.wants("FLsetVal_i FLsetVali", "Sets a widget at init")) {
      table.add(SetWidget.atInit());
    }
    if (table.wants("FLsetVal", "Sets a widget on a trigger")) {
      table.add(SetWidget.triggered());
    }
    if (table.wants(
        "FLslidBnk FLvslidBnk FLslidBnk2 FLvslidBnk2", "A bank of sliders over a table")) {
      table.add(SliderBank.maker());
    }
    if (table.wants("FLslidBnkGetHandle", "The handle of the last widget")) {
      table.add(FltkForms.lastHandle());
    }
    if (table.wants("FLslidBnkSet FLslidBnk2Set", "Sets a bank of sliders from a table")) {
      table.add(SliderBank.setter(Passes.INIT));
    }
    if (table.wants("FLslidBnkSetk FLslidBnk2Setk", "Sets a bank of sliders on a trigger")) {
      table.add(SliderBank.setter(Passes.PERFORMANCE));
    }
    if (table.wants("FLsetsnap", "Takes a snapshot of the widgets")) {
      table.add(FltkSnapshots.taker());
    }
    if (table.wants("FLgetsnap", "Sets the widgets from a snapshot")) {
      table.add(FltkSnapshots.recaller());
    }
    if (table.wants("FLloadsnap", "Reads snapshots from a file")) {
      table.add(FltkSnapshots.loader());
    }
    if (table.wants("FLsavesnap", "Fails, since an orchestra cannot write a file")) {
      table.add(FltkSnapshots.saver());
    }
    if (table.wants("FLsetSnapGroup", "Sets the snapshot group of later widgets")) {
      table.add(FltkSnapshots.grouper());
    }
    if (table.wants("FLkeyIn", "The last key, of which there is none")) {
      table.add(FltkForms.idle("kKey <- iTable=0"));
    }
    if (table.wants("FLmouse", "The pointer, which stays at 0")) {
      table.add(FltkForms.idle("kX, kY, kLeft, kMiddle, kRight <- iMode=0"));
    }
    if (table.wants("FLxyin", "The pointer in an area, where it stays as it starts")) {
      table.add(FltkForms.pointerArea());
    }
  }

  private static void listDrawing(Entries table) {
    if (table.wants(
        "FLbox FLvalue FLcloseButton FLexecButton FLhvsBox", "Only draws, and has a handle")) {
      table.add(FltkForms.picture("TLabel, iLooks..."));
    }
    if (table.wants("FLpanel FLgroup FLscroll FLtabs FLpack FLvkeybd FLsetText", "Only draws")) {
      table.add(FltkForms.idle("TFirst, iLooks..."));
    }
    if (table.wants(
        "FLpanelEnd FLgroupEnd FLscrollEnd FLtabsEnd FLpackEnd FLrun FLupdate", "Only draws")) {
      table.add(FltkForms.idle(""));
    }
    if (table.wants("FLpanel_end FLgroup_end FLscroll_end FLtabs_end FLpack_end", "Only draws")) {
      table.add(FltkForms.idle(""));
    }
    if (table.wants(
        "FLcolor FLcolor2 FLlabel FLhide FLshow FLsetBox FLsetAlign FLsetFont", "Only draws")) {
      table.add(FltkForms.idle("iLooks..."));
    }
    if (table.wants("FLsetColor FLsetColor2 FLsetPosition FLsetSize", "Only draws")) {
      table.add(FltkForms.idle("iLooks..."));
    }
    if (table.wants("FLsetTextColor FLsetTextSize FLsetTextType", "Only draws")) {
      table.add(FltkForms.idle("iLooks..."));
    }
    if (table.wants("FLprintk FLprintk2 FLhvsBoxSetValue", "Only draws")) {
      table.add(FltkForms.idle("kShown..."));
    }
  }

  private static void listCabbage(Entries table) {
    if (table.wants("cabbageGetValue", "Reads a widget's channel, at init too")) {
      table.add(GetValue.values());
      table.add(GetValues.forms());
    }
    if (table.wants("cabbageSetValue", "Writes a widget's channel")) {
      table.add(SetValue.forms());
    }
    if (table.wants("cabbageGet", "Reads a widget's identifier, or a channel")) {
      table.add(GetIdentifier.forms());
      table.add(GetValue.channels());
    }
    if (table.wants("cabbageSet", "Changes a widget's identifiers")) {
      table.add(SetIdentifier.forms());
    }
    if (table.wants("cabbageChanged", "Tells which of some channels has changed")) {
      table.add(WhichChanged.forms());
    }
    if (table.wants("cabbageCreate", "Adds a widget")) {
      table.add(CabbageForms.creator());
    }
    if (table.wants("cabbageGetWidgetChannels", "Lists the channels of widgets")) {
      table.add(CabbageForms.listers());
    }
    if (table.wants("cabbageSetStateValue", "Keeps a value under a key")) {
      table.add(StateValue.writers());
    }
    if (table.wants("cabbageGetStateValue", "Reads the value under a key")) {
      table.add(StateValue.readers());
    }
    if (table.wants("cabbageHasStateData", "0, since no session is restored")) {
      table.add(FltkForms.idle("iOut <-"), FltkForms.idle("kOut <-"));
    }
    if (table.wants("cabbageChannelStateRecall", "Sets channels from a file")) {
      table.add(ChannelState.recallers());
    }
    if (table.wants("cabbageChannelStateSave", "Fails, since an orchestra cannot write a file")) {
      table.add(ChannelState.savers());
    }
    if (table.wants(
        "cabbageProfilerStart cabbageProfilerPrint cabbageWebSend cabbageWebSendTable",
        "Does nothing to the sound")) {
      table.add(FltkForms.idle("NAny..."));
    }
    if (table.wants("cabbageWebSendArray", "Does nothing to the sound")) {
      table.add(
          FltkForms.idle("SChannel, SName, NValues[]"),
          FltkForms.idle("kTrigger, SChannel, SName, NValues[]"));
    }
    if (table.wants("cabbageProfilerStop", "Does nothing to the sound")) {
      table.add(FltkForms.idle("kTime <- SProfile, SBlock"));
    }
    if (table.wants("cabbageGetFilePath", "The folder in a path")) {
      table.add(PathPart.of(PathPart.Part.FOLDER));
    }
    if (table.wants("cabbageGetFilename", "The file's name in a path")) {
      table.add(PathPart.of(PathPart.Part.NAME));
    }
    if (table.wants("cabbageGetFileNoExtension", "The file's name without its extension")) {
      table.add(PathPart.of(PathPart.Part.STEM));
    }
    if (table.wants("cabbageGetFileExtension", "The file's extension")) {
      table.add(PathPart.of(PathPart.Part.EXTENSION));
    }
  }
}
