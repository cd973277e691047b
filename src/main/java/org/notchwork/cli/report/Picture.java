package org.notchwork.cli.report;

/** A PNG image, with the words that stand for it. */
public final class Picture {
  private final String caption;
  private final byte[] png;

  Picture(String caption, byte[] png) {
    this.caption = caption;
    this.png = png;
  }

  String caption() {
    return caption;
  }

  public byte[] png() {
    return png.clone();
  }
}
