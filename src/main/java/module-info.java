/**
 * Csound's phasers as kernels and effects, and an engine for its orchestras and scores. Start at
 * {@link org.notchwork.Piece}, {@link org.notchwork.effect.Effect} or {@link
 * org.notchwork.dsp.Phaser1}.
 */
@SuppressWarnings("requires-automatic")
module org.notchwork {
  exports org.notchwork;
  exports org.notchwork.analysis;
  exports org.notchwork.audio;
  exports org.notchwork.dsp;
  exports org.notchwork.effect;

  requires transitive java.desktop;

  // Only to compile. The jar holds its own copies, since jlink refuses the first two as they come.
  requires static commons.math3;
  requires static org.antlr.antlr4.runtime;
  requires static org.objectweb.asm;

  // Optional: the annotations, the command line and plots, and writing MP3.
  requires static org.jspecify;
  requires static info.picocli;
  requires static jdk.httpserver;
  requires static org.jfree.jfreechart;
  requires static jump3r;
}
