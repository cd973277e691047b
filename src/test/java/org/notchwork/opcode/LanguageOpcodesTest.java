package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.lang.source.Refusal;
import org.notchwork.testing.Allocation;

/** The limits and faults of the opcodes over arrays, strings, pitches and events. */
class LanguageOpcodesTest {
  private static final String ARRAYS =
      "i3[] fillarray 1, 2, 3 / k3[] fillarray 1, 2, 3 / k0[] init 2, 2 / ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k1 = k3[-3]                                  | index -3 is outside
          k3[-1] = 1                                   | index -1 is outside
          k1 = k3[-1]                                  | reads as 0
          k0 = k3                                      | number of dimensions
          i1[] genarray 1, 5, -1                       | do not lead
          i1[] genarray 1, 5, 0                        | do not lead
          i1[] slicearray i3, 1, 3                     | no elements 1 to 3
          i1[] slicearray i3, 0, 1, 0                  | at least 1
          trim i3, -1                                  | cannot be negative
          reshapearray i3, 2, 2                        | do not make 2 by 2
          k1[] getrow k0, 2                            | no row 2
          k1[] getcol k3, 0                            | 2 dimensions, not 1
          k1 sumarray k0                               | one dimension, not 2
          i1[] pow i3, genarray(1, 2)                  | shorter than the first
          i1[] = (-i3) ^ 0.5                           | no fractional power
          i1[] cmp i3, "<>", 1                         | is not one of
          copya2ftab i3, 2, 16                         | offset 16 is outside
          i1[] tab2array 2, 4, 99                      | no points 4 to 99
          i1[] fillarray "none.txt"                    | cannot find 'none.txt'
          a1 oscili 1, 100, i3                         | a power of two
          a1 shiftout k3                               | shorter than a block
          ftprint 1, 1, 0, 0, 0                        | in steps of 0
          i1 strtod "1 x"                              | not a number
          i1 strtol "09"                               | not a whole number
          i1 ntom "H4"                                 | no note's name
          i1 cpstuni 60, 2                             | a tuning table needs
          i1 pindex 9                                  | no p9
          k1 seqtime 1, 5, -2, 0, 1                    | backward loop
          k1 init 0 / splitrig 1, 0, 1, 2, k1          | pattern 0 is empty
          k1 init 0 / k2 timedseq 0, 2, k1, k1, k1, k1 | needs events
          a1, a2 subinstr 1                            | more outputs than there are channels
          tempo 90, 60                                 | only with the -t flag
          i1 lincos 1, 0, 1, 2, 2                      | range is empty
          scoreline_i "i 1 0 1 ; late"                 | is dropped
          """)
  void namesABadArgument(String code, String message) {
    assertThat(new Snippet(ARRAYS + code, 0.01).problems)
        .singleElement()
        .asString()
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          i1[] genarray 0, 1e12                                  | at most 33554432 numbers
          trim k3, 1e9                                           | at most 33554432 numbers
          i1[] setrow i3, 1e9                                    | at most 33554432 numbers
          S1 = "ab" / while 1 < k(2) do / S1 strcatk S1, S1 / od | at most 1048576 characters
          again: / connect 1, sprintf("%d", i3[0]), 1, "in" / i3[0] = i3[0] + 1 / igoto again | at most 100000 connections
          a1 subinstr 1                                          | at most 500 deep
          prealloc 1, 1e9                                        | at most 100000 notes
          setksmps 5 / a1 subinstr 1                             | under a local ksmps
          i1[] maparray i3, "nothing"                            | not a built-in function
          i1[] rfft i3                                           | not a power of two
          """)
  void refusesWhatIsTooLargeOrLacking(String code, String message) {
    assertThatThrownBy(() -> new Snippet(ARRAYS + code, 0.01))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  /** Csound reads or writes stray memory for each of these. */
  @Test
  void combinesASignalWithEachOfAnArray() {
    String code =
        "a2[] init 2 / a2[1] = 2 / a3 = 8 / a4[] = (a3 - a2) * (a2 + a3) / a1 = a4[1] + logbtwo(a3)";
    assertThat(new Snippet(code, 0.01).lastBlock).containsOnly(63);
  }

  @Test
  void wholeArraysAllocateNothingAsTheyRun() {
    String code =
        ARRAYS
            + "k1[] = sorta(mtof(abs(k3 * 2) + k3)) / k2[] slicearray k1, 0, 1 / trim k3, 3 / a1 = sumarray(k1) + dot(k1, k3)";
    long brief = Allocation.bytesOf(() -> new Snippet(code, 0.1));
    assertThat(Allocation.bytesOf(() -> new Snippet(code, 25))).isLessThan(brief + 100_000);
  }
}
