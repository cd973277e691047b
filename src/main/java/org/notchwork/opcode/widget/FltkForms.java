package org.notchwork.opcode.widget;

import java.util.function.Function;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.toolkit.panelstate.FltkWidget;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** The forms of the opcodes that make FLTK's widgets, and of those that only draw. */
final class FltkForms {
  private static final String BOX = "iWidth=-1, iHeight=-1, iX=-1, iY=-1";
  private static final String RANGE = "SLabel, iLow, iHigh, ";
  private static final String EVENT = "iWidth, iHeight, iX, iY, kEvent...";

  private FltkForms() {}

  static Form slider() {
    return curved("iCurve=-1, iType=-1, iDisplay=-1, " + BOX, 3);
  }

  static Form knob() {
    return curved("iCurve=-1, iType=-1, iDisplay=-1, iWidth=-1, iX=-1, iY=-1, iCursor=0", 3);
  }

  static Form roller() {
    return curved("iStep=-1, iCurve=-1, iType=-1, iDisplay=-1, " + BOX, 4);
  }

  private static Form curved(String rest, int curveAt) {
    return maker(
        RANGE + rest,
        call -> new Valuator(call, 0, Valuator.Scale.of(call, 1, curveAt), ButtonEvent.NONE));
  }

  static Form textField() {
    return maker(
        RANGE + "iStep=-1, iType=-1, " + BOX,
        call -> new Valuator(call, 0, Valuator.Scale.loose(call), ButtonEvent.NONE));
  }

  static Form counter() {
    return maker(
        RANGE + "iStep, iLargeStep, iType, " + EVENT,
        call -> new Valuator(call, 0, Valuator.Scale.loose(call), ButtonEvent.of(call, 5, 10)));
  }

  static Form button() {
    return maker("SLabel, iOn, iOff, iType, " + EVENT, Button::new);
  }

  static Form buttonBank() {
    return maker("iType, iColumns, iRows, " + EVENT, ButtonBank::new);
  }

  static Form joystick() {
    return InitStep.form(
            "kX, kY, iHandleX, iHandleY <- SLabel, iLowX, iHighX, iLowY, iHighY, iCurveX=-1,"
                + " iCurveY=-1, iDisplayX=-1, iDisplayY=-1, "
                + BOX,
            Axis::makeJoystick)
        .with(Trait.MAKES_WIDGETS);
  }

  private static Form maker(String inputs, Function<Call, FltkWidget> factory) {
    return InitStep.form(
            "kOut, iHandle <- " + inputs,
            call -> call.controlOut(1).set(call.atInit(FltkPanel.KEY).add(factory.apply(call))))
        .with(Trait.MAKES_WIDGETS);
  }

  /** A widget that shows something, and takes a handle like any other. */
  static Form picture(String inputs) {
    return InitStep.form(
        "iHandle <- " + inputs,
        call -> call.controlOut(0).set(call.atInit(FltkPanel.KEY).add(new FltkWidget())));
  }

  static Form lastHandle() {
    return InitStep.form(
        "iHandle <-", call -> call.controlOut(0).set(call.atInit(FltkPanel.KEY).lastHandle()));
  }

  static Form idle(String signature) {
    return InitStep.form(signature, call -> {});
  }

  /** With no pointer to follow, it keeps the values that it starts with. */
  static Form pointerArea() {
    return InitStep.form(
        "kX, kY, kInside <- iLowX, iHighX, iLowY, iHighY, iLeft, iRight, iTop, iBottom,"
            + " iCurveX=0, iCurveY=0, iX=0, iY=0",
        call -> {
          call.controlOut(0).set(call.control(10).get());
          call.controlOut(1).set(call.control(11).get());
        });
  }
}
