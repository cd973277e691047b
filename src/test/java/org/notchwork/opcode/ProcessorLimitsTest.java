package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;

/** The limits, faults and tails of the filter, delay, reverb and level opcodes. */
class ProcessorLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 tonex aIn, 500, 10001                        | at most 10000
          a1, a2, a3, a4 statevar aIn, 500, 1, 10001      | at most 10000
          a1 dcblock2 aIn, 1e12                           | at most 1048576
          a1 delay aIn, 1e9                               | at most 33554432
          a1 delayr 1e300                                 | at most 33554432
          a1 vdelay aIn, 1, 1e12                          | at most 33554432
          a1 flanger aIn, aIn, 0, 1e9                     | at most 33554432
          a1 multitap aIn, 1e9, 1                         | at most 33554432
          a1 comb aIn, 1, 1e9                             | at most 33554432
          a1 combinv aIn, 1, 1e9                          | at most 33554432
          a1, a2 babo aIn, 0, 0, 0, 1e9, 3, 3             | at most 33554432
          a1 compress aIn, aIn, 0, 40, 60, 2, 0, 0, 1e9   | at most 33554432
          a1 nreverb aIn, 1, 0, 0, 1001, 4                | at most 1000 combs
          a1 nreverb aIn, 1, 0, 0, 1, 4                   | at most 33554432
          a1, a2 freeverb aIn, aIn, 0.5, 0.5, 1e8         | at most 10000000
          """)
  void refusesWhatIsPastALimit(String code, String message) {
    assertThatThrownBy(() -> play(code, 0.01))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a1 reson aIn, 500, 100, 3                       | scaling must be 0, 1 or 2
          a1 lowres aIn, -1, 1                            | cutoff must be positive
          a1 lowresx aIn, 100, 1, 11                      | at most 10, not 11
          a1 delay aIn, 0                                 | at least one sample
          a1 delayr 0.0001                                | at least one control period
          a1 deltap 0.01                                  | no open delayr
          a1 delayr 0.01 / a1 deltap 0.01, 1              | no open delayr has the index 1
          a1 delayr 0.01 / a1 deltapi aIn + 1             | outside the line
          a1 delayr 0.01 / a1 deltap -0.03                | outside the line
          a1 delayr 0.01 / a1 deltap3 exp(1000)           | not a finite number
          a1 deltapx aIn, 8                               | no open delayr
          a1 delayr 0.01 / deltapxw aIn, a(exp(1000)), 8  | not a finite number
          igoto end / a1 deltapx aIn, 8 / end:            | not initialised
          a1 combinv aIn, 1, 0                            | at least one sample
          a1, a2 babo aIn, 0, 0, 0, 4, 0, 3               | must be above 0
          a1, a2 babo aIn, 0, 0, 0, 4, -5, 3              | is negative
          a1, a2 babo aIn, 50, 0, 0, 4, 5, 3              | too far outside the room
          a1, a2 babo aIn, 0, 0, 0, 4, 5, 3, 1, 99        | no table 99
          a1 vdelay aIn, 1, 0                             | at least one sample
          a1 vdelay aIn, exp(1000), 10                    | not a finite number
          a1 vdelay aIn, 1, 10, 1                         | no earlier note
          a1 multitap aIn, 0.01                           | both a time and a gain
          a1 multitap aIn, -0.01, 1                       | tap 1 is negative
          igoto end / a1 reverb aIn, 1 / end:             | not initialised
          a1 nreverb aIn, 1, 2                            | damping must be from 0 to 1
          a1 nreverb aIn, 1, 0, 0, 2, 4                   | must hold 2 times
          a1, a2 reverbsc aIn, aIn, 0.5, 900, 4000        | from 5000 to 1000000
          a1, a2 reverbsc aIn, aIn, 0.5, 900, 0, 21       | from 0 to 20
          a1, a2 pan2 aIn, 0.5, 4                         | law must be from 0 to 3
          a1 ntrpol aIn, aIn, 0.5, 1, 1                   | ends of the range are the same
          a1 mirror aIn + exp(1000), 0, 1                 | cannot be mirrored
          a1 follow aIn, 0                                | one second is used
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(play(code, 0.01).problems).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a1 tone aIn, 300",
        "a1 atone aIn, 300",
        "a1 reson aIn, 900, 600",
        "a1 butterlp aIn, 900",
        "a1 moogladder aIn, 900, 0",
        "a1 mode aIn, 900, 1",
        "a1 lpf18 aIn, 900, 0.1, 0",
        "a1 eqfil aIn, 900, 900, 2",
        "a1 resonx aIn, 900, 900",
        "a1 atonex aIn, 900",
        "a1 filter2 aIn, 1, 1, 1, 0.8",
        "a1 nlfilt aIn, 0.8, 0, 0, 0, 1",
        "a1 vclpf aIn, 900, 0.1",
        "a1 zdf_1pole aIn, 300",
        "a1 zdf_2pole aIn, 900, 1",
        "a1 zdf_ladder aIn, 900, 1",
        "a1 diode_ladder aIn, 2000, 1",
        "a1 K35_lpf aIn, 900, 1",
        "a1 follow2 aIn, 0.001, 0.005",
        "a1 lag aIn, 0.005",
        "a1 valpass aIn, 0.005, 0.001, 0.001",
        "a1 nestedap aIn, 1, 1, 0.0005, 0.6",
        "a1 comb aIn, 0.005, 0.0002",
        "a1 reverb aIn, 0.005",
        "a1 nreverb aIn, 0.005, 0"
      })
  void aTailEndsBeforeTheSubnormals(String code) {
    for (double sample : play(code, 2).lastBlock) {
      assertThat(sample == 0 || Math.abs(sample) >= Double.MIN_NORMAL).as("%s", sample).isTrue();
      assertThat(Math.abs(sample)).isLessThan(1e-190);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"a1 mirror aIn + 1e15 + 0.25, -1, 0 | -0.25", "a1 vdelay aIn, 1e300, 10 | 0"})
  void aHugeArgumentTakesNoLongerToWrap(String code, double expected) {
    assertThat(play(code, 0.1).lastBlock).containsOnly(expected);
  }

  /** The statements have a click in aIn, and a table 4 with a huge first point. */
  private static Snippet play(String code, double seconds) {
    return new Snippet("aIn mpulse 1, 0 / iHuge ftgen 4, 0, 2, -2, 1e9, 1 / " + code, seconds);
  }
}
