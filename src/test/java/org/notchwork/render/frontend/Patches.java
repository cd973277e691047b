package org.notchwork.render.frontend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.notchwork.testing.Checks;

/** Small patches in each format, and ways to hear them. */
public final class Patches {
  public static final String CABBAGE =
      """
      <Cabbage>
      form caption("Test") size(400, 200)
      rslider bounds(0, 0, 9, 9) channel("level"), text("Out; level") $RANGE ; range(0, 9, 9)
      #define RANGE range(0, 2, 0.9, 0.5, 0.01)
      groupbox bounds(0, 0, 9, 9) plant("box") {
      combobox channel("wave"), items("Saw", "4", "Pulse, wide", "2"), \\
        value(3)
      }
      checkbox channel("live") text("Live") value(1) radiogroup(1)
      checkbox channel("noise") text("Noise") radioGroup(1)
      ; rslider channel("gone") range(0, 1, 1)
      hrange channel("low", "high"), range(0, 10, 2:7)
      xypad channel("x", "y"), rangeX(0, 1, 0.25), rangeY(5, -5, -1)
      combobox channel("room"), channelType("string"), text("Hall", "Plate"), value("Plate")
      filebutton channel("file"), text("Open")
      nslider widgetArray("step", 2), range(0, 9, 3)
      combobox channel("presets"), populate("*.snaps")
      label channel("title"), text("Test")
      </Cabbage>
      """;

  public static final String SNAPS =
      """
      {"Loud": {"level": 1.5, "live": 0.0, "room": "H\\u0061ll", "x": {"X": 1, "Y": 2}, "other": [1]},
       "Soft": {"level": 0.125}}
      """;

  public static final String CSOUNDQT =
      """
      <bsbPanel>
       <label>Widgets</label>
       <objectName/>
       <bsbObject type="BSBDisplay" version="2">
        <objectName>level</objectName><uuid>{0}</uuid><label>0.4</label>
       </bsbObject>
       <bsbObject version="2" type="BSBKnob">
        <objectName>level</objectName><uuid>{1}</uuid><description>In &amp; out</description>
        <minimum>0.0</minimum><maximum>2.0</maximum><value>0.375</value>
       </bsbObject>
       <bsbObject type="BSBDropdown">
        <objectName>wave</objectName><uuid>{2}</uuid>
        <bsbDropdownItemList>
         <bsbDropdownItem><name>Saw</name><value>7</value></bsbDropdownItem>
         <bsbDropdownItem><name> Sine</name><value>8</value></bsbDropdownItem>
        </bsbDropdownItemList>
        <selectedIndex>1</selectedIndex>
       </bsbObject>
       <bsbObject type="BSBCheckBox">
        <objectName>live</objectName><selected>true</selected><pressedValue>3</pressedValue>
       </bsbObject>
       <bsbObject type="BSBController">
        <objectName>x</objectName><objectName2>y</objectName2><uuid>{3}</uuid>
        <xMin>0</xMin><xMax>1</xMax><yMin>-5</yMin><yMax>5</yMax>
        <xValue>0.25</xValue><yValue>-1</yValue>
       </bsbObject>
       <bsbObject type="BSBButton">
        <objectName/><type>event</type><text> On / Off</text><eventLine>i2 0 -1</eventLine>
        <latch>true</latch><latched>true</latched>
       </bsbObject>
       <bsbObject type="BSBButton">
        <objectName>_Browse</objectName><type>value</type><stringvalue>a.wav</stringvalue>
       </bsbObject>
      </bsbPanel>
      <bsbPresets>
      <preset name="Loud" number="5" >
      <value id="{1}" mode="1" >1.5</value>
      <value id="{0}" mode="1" >2</value>
      <value id="{3}" mode="2" >4</value>
      </preset>
      <preset name="Soft" number="9" ><value id="{1}" mode="1" >0.125</value></preset>
      </bsbPresets>
      """;

  /** One frame to a period, and ten periods to a second. */
  static final String HEADER = "sr = 10\nksmps = 1\nnchnls = 1\n0dbfs = 1\n";

  private Patches() {}

  public static String csd(String panel, String orchestra, String score) {
    String piece = Checks.csd("-n -d -odac -iadc -+rtmidi=NULL -M0", orchestra, score);
    return panel.startsWith("<Cabbage") ? panel + piece : piece + panel;
  }

  /** The largest difference must be 120 dB below the peak of a reference that is not silent. */
  static void assertNulls(double[] samples, double[] reference) {
    double peak = Arrays.stream(reference).map(Math::abs).max().orElseThrow();
    assertThat(peak).isGreaterThan(1e-3);
    assertThat(samples)
        .containsExactly(reference, org.assertj.core.data.Offset.offset(peak * 1e-6));
  }
}
