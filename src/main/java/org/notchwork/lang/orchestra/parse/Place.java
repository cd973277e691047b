package org.notchwork.lang.orchestra.parse;

import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** Turns offsets in the preprocessed orchestra into refusals that point at the user's file. */
public record Place(MappedText text) {
  public Refusal error(int at, String message) {
    return new Refusal(text.positionOf(at), message);
  }

  public Refusal unsupported(int at, String message) {
    return new Refusal(Problem.unsupported(text.positionOf(at), message));
  }
}
