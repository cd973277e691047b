package org.notchwork.opcode.space;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.NumberArray;

/**
 * vbaplsinit, and the numbered {@link Layout}s that it makes. Its first argument is the dimensions,
 * 2 or 3, plus a hundredth of the layout's number. Each speaker has an azimuth, and in three
 * dimensions an elevation; angles that are left out are 0.
 */
final class Layouts {
  static final Environment.Key<Layouts> KEY = new Environment.Key<>(environment -> new Layouts());

  private static final int MAX_SPEAKERS = 128;
  private static final int FIRST_ANGLE = 2;

  private final Map<Integer, Layout> byNumber = new HashMap<>();

  static List<Form> forms() {
    return List.of(
        InitStep.form("<- iDimensions, iCount, iAngle...", Layouts::define),
        InitStep.form("<- iDimensions, iCount, iAngles[]", Layouts::define));
  }

  Layout find(double number) {
    Layout layout = byNumber.get(Numbers.truncate(number));
    if (layout == null) {
      throw new Fault("vbaplsinit has made no layout " + Numbers.truncate(number));
    }
    return layout;
  }

  private static void define(Call call) {
    double kind = call.control(0).get();
    int dimensions = (int) kind;
    int count = (int) call.control(1).get();
    if (dimensions < 2 || dimensions > 3 || count < dimensions) {
      throw new Fault("a layout has 2 or 3 dimensions, and at least as many speakers");
    }
    if (count > MAX_SPEAKERS) {
      throw Fault.limit("a layout may have at most " + MAX_SPEAKERS + " speakers");
    }
    Direction[] speakers = new Direction[count];
    for (int k = 0; k < count; k++) {
      speakers[k] =
          dimensions == 2
              ? new Direction().aim(angle(call, k), 0)
              : new Direction().aim(angle(call, 2 * k), angle(call, 2 * k + 1));
      for (int other = 0; other < k; other++) {
        if (speakers[other].dot(speakers[k]) > 1 - 1e-12) {
          call.instance().warn("speakers " + (other + 1) + " and " + (k + 1) + " are in one place");
        }
      }
    }
    Layout layout =
        dimensions == 2 ? Layout.ring(speakers) : Triangulation.of(speakers, call.instance());
    if (layout.bases().length == 0) {
      throw new Fault(
          "these speakers have no " + (layout.flat() ? "pair" : "triangle") + " to pan in");
    }
    call.atInit(KEY).byNumber.put((int) Math.round((kind - dimensions) * 100), layout);
  }

  private static double angle(Call call, int index) {
    if (call.inputCount() > FIRST_ANGLE && call.input(FIRST_ANGLE) instanceof NumberArray array) {
      if (index >= array.length()) {
        throw new Fault("the array has too few angles for the speakers");
      }
      return array.elements()[index];
    }
    return FIRST_ANGLE + index < call.inputCount() ? call.control(FIRST_ANGLE + index).get() : 0;
  }
}
