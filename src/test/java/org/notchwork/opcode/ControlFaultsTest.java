package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad arguments for note handles, arrays of channels and released envelopes. */
class ControlFaultsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i1 nstance "Nobody", 0, 1                                         | no instrument 'Nobody'
          i1 nstance 7, 0, 1                                                | 7
          k1 nstance 1, 0                                                   | at least three p-fields
          turnoff 12345                                                     | names no note
          S1[] init 2 / k1[] chngetk S1                                     | element 0 of the names is empty
          S1[] fillarray "a", "b" / k1[] init 1 / chnsetk k1, S1            | 2 channels need as many elements, not 1
          S1[] fillarray "a" / chn_k "a", 3 / a2[] chngeta S1               | another type
          a1 envlpxr 1, 0.1, 0.1, 1, 0, 0.01                                | must not be 0
          a1 envlpxr 1, 0.1, 0.1, 1, 0.5, 0.01, 2                           | from -0.95 to 0.95
          k1 chani -1                                                       | at least 0
          chn_k "2", 3 / chano a(1), 2                                      | another type
          zakinit 1, 1 / zkwm 1, 2                                          | outside the zak space
          k1 triglinseg 1, 0, 1                                             | a duration and a value for each segment
          a1 ctrl7 17, 1, 0, 1                                              | channel
          """)
  void saysWhatIsWrong(String code, String message) {
    assertThat(new Snippet(code, 0.01).problems).anyMatch(problem -> problem.contains(message));
  }

  @Test
  void goingBackInTheScoreIsRefused() {
    assertThatThrownBy(() -> new Snippet("setscorepos 2 / setscorepos 1", 0.01))
        .hasMessageContaining("going back in the score is not supported");
  }

  @Test
  void everyLineThatWarnsIsHeardFromANoteThatIsRenderedAhead() {
    String code = "kAll[] init 4 / kAt = -1" + " / k1 = kAll[kAt]".repeat(9);
    assertThat(new Snippet(code, 0.01).problems)
        .hasSize(9)
        .allMatch(problem -> problem.contains("before the array's start"));
  }

  @Test
  void aHandleToANoteThatHasEndedDoesNothing() {
    String code =
        "a1 = 1 / i1 nstance 2, 0, 0.002 / if timeinstk() > 4 then / k1 = i1 / turnoff k1 / endif";
    Snippet run = new Snippet("instr 2\nendin", code, "", 0.01);
    assertThat(run.lastBlock).containsOnly(1);
    assertThat(run.problems).isEmpty();
  }
}
