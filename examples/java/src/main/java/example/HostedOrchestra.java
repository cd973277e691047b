package example;

import org.notchwork.Arguments;
import org.notchwork.Engine;
import org.notchwork.Piece;

/** A hosted orchestra, with a control channel and an opcode written in Java. */
public final class HostedOrchestra {
  private static final String ORCHESTRA =
      """
      sr = 48000
      ksmps = 64
      0dbfs = 1

      instr Lead
        aTone oscili 0.5, p4
        aHot  saturate aTone, 4
        aWet  phaser1 aHot, chnget:k("sweep"), 8, 0.4
        out (aHot + aWet) / 4
      endin
      """;

  private HostedOrchestra() {}

  private static void saturate(Arguments call) {
    double[] in = call.audioIn(0);
    double[] out = call.audioOut(0);
    for (int i = call.from(); i < call.to(); i++) {
      out[i] = Math.tanh(in[i] * call.number(1));
    }
  }

  public static void main(String[] arguments) {
    Piece piece =
        Piece.fromText(ORCHESTRA, "f 0 1")
            .opcode("saturate", "aOut <- aIn, kDrive=1", () -> HostedOrchestra::saturate)
            .readOnlyFrom()
            .compile();
    double[] block = new double[piece.blockFrames() * piece.channels()];
    try (Engine engine = piece.start()) {
      engine.send("i \"Lead\" 0 1 220");
      do {
        engine.setChannel("sweep", 200 + engine.frames() / 20.0);
      } while (engine.perform(block));
      System.out.println(engine.frames() + " frames, peak " + (float) engine.peak());
    }
  }
}
