package org.notchwork.opcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.notchwork.lang.source.Refusal;

/** The limits and faults of the f type, the spectral opcodes and convolution. */
class SpectralLimitsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fOut pvsanal aIn, 1e9, 256, 1024, 1                 | at most 1048576
          fOut pvsanal aIn, 1024, 256, 1e300, 1               | at most 1048576
          fOut pvsinit 1e9                                    | at most 1048576
          fOut pvstanal 1, 1, 1, 1, 1, 1, 0, 1e9              | at most 1048576
          a1 mincer aIn, 1, 1, 1, 1, 1e9                      | at most 1048576
          a1 cross2 aIn, aIn, 2 ^ 30, 2, 1, 1                 | at most 1048576
          a1 cross2 aIn, aIn, 100, 2, 1, 1                    | not a power of two
          fOut pvsblur fIn, 1, 1e9                            | at most 67108864
          iHandle, kTime pvsbuffer fIn, 1e9                   | at most 67108864
          k1, k2 pitchamdf aIn, 0.001, 100                    | at most 262144
          k1, k2 pitchamdf aIn, 50, 100, 0, 1, -1e9           | at most 262144
          k1, k2 pitchamdf aIn, 50, 100, 0, 1e9               | at most 10000
          a1 liveconv aIn, 1, 2 ^ 30, 1, 0                    | at most 1048576
          a1 ftconv aIn, 1, 2 ^ 30                            | at most 1048576
          a1 ftconv aIn, 1, 1024, -1e9                        | at most 16777216
          fOut pvsanal aIn, 64, 10, 64, 1                     | sliding analysis is not supported
          fOut pvsosc 1, 1e-5, 1, 64                          | at most 16777216 harmonics
          fOut pvsosc 1, 100, 1, 32                           | sliding analysis is not supported
          fOut pvsinit 32                                     | sliding analysis is not supported
          fOut pvsinit 64, 16, 64, 1, 2                       | format 2 is not supported
          fOdd pvsinit 100 / fOut pvshift fOdd, 10, 0, 1      | not supported at the FFT size 100
          fMany[] init 2                                      | no arrays of f signals
          fOut = 1                                            | cannot assign
          fOut = fIn * 2                                      | cannot be applied
          a1 = fIn                                            | cannot assign
          printks "%f", 1, fIn                                | no form of 'printks'
          fOut = (p3 > 1 ? fIn : fIn)                         | both be numbers
          """)
  void refusesThePiece(String code, String message) {
    assertThatThrownBy(() -> play(code)).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fOut pvsanal aIn, 32, 16, 32, 1                     | must be over 32
          fOut pvsanal aIn, 64, 33, 64, 1                     | at most half the FFT size
          fOut pvsanal aIn, 64, -16, 64, 1                    | hop must be at least 1
          fOut pvsanal aIn, 64, 16, 64, 3                     | window type must be
          fOut pvsanal aIn, 64, 16, 64, -9                    | no table 9
          fOut pvsanal aIn, 64, 16, 32, 1                     | window is shorter
          igoto end / fOut pvsanal aIn, 64, 16, 64, 1 / end:  | not initialised
          igoto end / fOut pvsgain fIn, 1 / end:              | not initialised
          a1 cross2 aIn, aIn, 0, 2, 1, 1                      | at least 1 sample
          a1 cross2 aIn, aIn, 64, 65, 1, 1                    | as many overlaps
          a1 cross2 aIn, aIn, 64, 2, 9, 1                     | no table 9
          igoto end / a1 cross2 aIn, aIn, 64, 2, 1, 1 / end:  | not initialised
          igoto end / fOut pvsarp fIn, 0, 1, 1 / end:         | not initialised
          igoto end / a1 pvsynth fIn / end:                   | not initialised
          goto on / fNo pvsinit 64 / on: / a1 pvsynth fNo     | has not been started
          fOdd pvsinit 65 / a1 pvsynth fOdd                   | must be even
          fBig pvsinit 128 / fOut pvsmix fIn, fBig            | differ in FFT size
          fBig pvsinit 128 / fOut pvscross fIn, fBig, 1, 1    | differ in FFT size
          fBig pvsinit 128 / fOut pvsfilter fIn, fBig, 1      | differ in FFT size
          fBig pvsinit 128 / fOut pvsmorph fBig, fIn, 1, 1    | size 64, not 128
          fBig pvsinit 128 / fOut pvsvoc fBig, fIn, 1, 1      | size 64, not 128
          f1 pvsinit 64, 0, 0, 1, 1 / k1, k2 pvspitch f1, 0   | format 0
          a1 pvsadsyn fIn, 0, 1                               | at least one oscillator
          a1 pvsadsyn fIn, 20, 1, 0, 2                        | do not fit in the 33 bins
          fOut pvsblur fIn, 0, 0                              | long enough for one frame
          fOut pvsmaska fIn, 1, 1                             | too small for 33 bins
          fOut pvstencil fIn, 1, 1, 9                         | no table 9
          k1 pvsftw fIn, 0                                    | no table 0
          pvsftr fIn, 3, 1                                    | table 1 is too small
          fOut, k1[] pvstrace fIn, 1, 0, 40                   | first bin must be from 0 to 33
          fOut pvsbufread 0, 3                                | no pvsbuffer has the handle 3
          i1, k1 pvsbuffer fIn, 0.002 / f1 pvsbufread 0, i1   | must hold two frames
          i1, k1 pvsbuffer fIn, 1 / f1 pvsbufread 1/k1, i1    | not a number
          k1[] init 33 / k2[] init 9 / f1 pvsfromarray k1, k2 | differ in size
          fOut pvstanal 1, 1, 1, 9                            | no table 9
          f1, f2 pvstanal 1, 1, 1, 1                          | has 1 channels, not 2
          fOut pvstanal 1, 1, 1, 1, 1, 1, 0, 1000             | power of two
          a1 temposcal 1, 1, 1, 1, 1, 64, 65                  | overlaps from 1
          k1, k2 ptrack aIn, 1000                             | power of two from 64 to 4096
          k1, k2 pitchamdf aIn, 400, 100                      | highest above that
          a1 ftconv aIn, 1, 24                                | power of two from 4
          a1 ftconv aIn, 1, 16, 16                            | nothing is left
          a1 ftconv aIn, 9, 16                                | no table 9
          a1 dconv aIn, 0, 1                                  | at least 1
          a1 pconvolve aIn, "missing.wav"                     | missing.wav
          a1 pconvolve aIn, STEREO                            | an output for each channel
          a1 pconvolve aIn, STEREO, 0, 3                      | channel 3 of
          """)
  void namesTheCauseOfAFault(String code, String message) {
    assertThat(play(code).problems).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fOut pvscale fIn, 1e300, 2, 1, 1e300 / a1 pvsynth fOut",
        "fOut pvshift fIn, -1e300, 1e300, 1 / a1 pvsynth fOut",
        "fOut pvswarp fIn, 1e300, 1e300, -1e300 / a1 pvsynth fOut",
        "fOut pvstrace fIn, 1e300 / a1 pvsynth fOut",
        "fOut pvsblur fIn, 1e300, 0.1 / a1 pvsynth fOut",
        "i1, k1 pvsbuffer fIn, 1 / fOut pvsbufread 1e300, i1, 1e300, -1e300 / a1 pvsynth fOut",
        "fOut pvstanal -1e18, 1, 1e18, 3, 1, 1, 0, 64, 16 / a1 pvsynth fOut",
        "a1 mincer aIn + 1e18, 1, -1e18, 3, 1, 64",
        "a1 temposcal 1e300, 1, 1, 3, 1, 64"
      })
  void aHugeArgumentNeitherHangsNorSpoilsTheSound(String code) {
    Snippet played = play(code);
    assertThat(played.problems).isEmpty();
    for (double sample : played.lastBlock) {
      assertThat(sample).isFinite();
    }
  }

  /** The statements have noise in aIn, and its spectra of 33 bins in fIn. */
  private static Snippet play(String code) {
    String stereo = "\"reference-outputs/cases/sound-io/two-tones.wav\"";
    return new Snippet(
        "aIn rand 1 / fIn pvsanal aIn, 64, 16, 64, 1 / " + code.replace("STEREO", stereo), 0.05);
  }
}
