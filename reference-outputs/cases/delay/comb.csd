<CsoundSynthesizer>
<CsInstruments>
; comb and alpass, with loops in seconds and in samples.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 comb aIn, 0.05 * kRamp, p5, p4
  a2 comb aIn, 100, 12.5, p4, 1
  a3 alpass aIn, 0.01 + 0.05 * aRamp, p5, p4
  a4 alpass aIn, 100, 13.5, p4, 1
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0.004
i 1 0.05 0.04 1 0.004
i 1 0.1 0.04 1 0.0061
</CsScore>
</CsoundSynthesizer>
