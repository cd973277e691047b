<CsoundSynthesizer>
<CsInstruments>
; biquad, and each mode of pareq, which a skipped init does not change.
sr = 8000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 biquad aIn, 0.5, kRamp, -0.3, 2, -1.2, 0.8, p4
  a2 pareq aIn, 300 + 2000 * kRamp, 2, 0.7, p5, p4
  a3 pareq aIn, 800, 0.2, 0.5 + kRamp, p5, p4
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 1 2
i 1 0.05 0.04 0 1
i 1 0.1 0.04 0 2
i 1 0.15 0.04 1 0
</CsScore>
</CsoundSynthesizer>
