package org.notchwork.format.panel;

import java.util.List;
import org.notchwork.format.panel.Xml.Element;

/** The labels of a CsoundQt panel, which say what a button with no text of its own is for. */
final class Captions {
  /** In pixels, between the edges. */
  private static final double WIDEST_GAP = 40;

  private record Box(double x, double y, double width, double height, String text) {
    Box(Element object) {
      this(
          object.number("x"),
          object.number("y"),
          object.number("width"),
          object.number("height"),
          object.text("label").strip());
    }

    /** A label may reach over a neighbour too, so the distance of the centres counts a little. */
    double distanceTo(Box other) {
      double across = Math.abs(x + width / 2 - other.x - other.width / 2);
      double down = Math.abs(y + height / 2 - other.y - other.height / 2);
      double gap =
          Math.max(0, across - (width + other.width) / 2)
              + Math.max(0, down - (height + other.height) / 2);
      return gap > WIDEST_GAP ? Double.POSITIVE_INFINITY : gap + (across + down) / 4;
    }
  }

  private final List<Box> labels;

  Captions(List<Element> objects) {
    labels =
        objects.stream()
            .filter(object -> object.attribute("type").equals("BSBLabel"))
            .map(Box::new)
            .filter(label -> !label.text().isEmpty())
            .toList();
  }

  /** The text of the nearest; empty if none is near. */
  String beside(Element object) {
    Box box = new Box(object);
    String text = "";
    double least = Double.POSITIVE_INFINITY;
    for (Box label : labels) {
      double distance = label.distanceTo(box);
      if (distance < least) {
        least = distance;
        text = label.text();
      }
    }
    return text;
  }
}
