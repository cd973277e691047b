package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.Refusal;

/** The limits and faults of the opcodes that front ends' patches lean on. */
class PatchOpcodesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 clfilt a1, 500, 2, 4             | 0 (low-pass) or 1 (high-pass), not 2
          a1 clfilt a1, 500, 0, 81            | 1 to 80 poles
          a1 clfilt a1, 500, 0, 4, 3          | kind must be 0, 1 or 2, not 3
          a1 resony a1, 500, 50, 4, 2, 0, 3   | scaling must be 0, 1 or 2
          a1 mac 1, a1, 2                     | must come in pairs
          a1 mac 1, a1, a1, a1                | must come in pairs
          a1 maca a1, a1, a1                  | must come in pairs
          k1 max_k a1, 1, 5                   | 1, 2, 3 or 4, not 5
          """)
  void namesABadArgument(String code, String message) {
    assertThat(new Snippet(code, 0.01).problems).singleElement().asString().contains(message);
  }

  @Test
  void refusesTooManyResonators() {
    assertThatThrownBy(() -> new Snippet("a1 resony a1, 500, 50, 1e9, 2", 0.01))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("at most 10000");
  }
}
