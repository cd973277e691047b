<CsoundSynthesizer>
<CsInstruments>
; compress as a gate, a soft knee and a hard knee, with and without look-ahead.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  aSwell = aIn * aRamp * (1 - aRamp) * 8
  a1 compress aSwell, aSwell, 70, 75, 85, 1 + 3 * kRamp, 0.001, 0.002, p4
  a2 compress aIn, aSwell, 0, 80 - 5 * kRamp, 60, 2, 0, 0.001 * kRamp, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0
i 1 0.05 0.04 0.002
i 1 0.1 0.04 0.0051
</CsScore>
</CsoundSynthesizer>
