package org.notchwork.orchestra;

import org.notchwork.source.MappedText;
import org.notchwork.source.Problem;
import org.notchwork.source.Refusal;

/** Turns offsets in the preprocessed orchestra into refusals that point at the user's file. */
record Place(MappedText text) {
  Refusal error(int at, String message) {
    return new Refusal(text.positionOf(at), message);
  }

  Refusal unsupported(int at, String message) {
    return new Refusal(Problem.unsupported(text.positionOf(at), message));
  }
}
