<CsoundSynthesizer>
<CsInstruments>
; follow, and fold with intervals that are fractional or under one sample.
sr = 8000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 follow aIn * aRamp, p4
  a2 fold aIn, 7.3 * kRamp
  a3 fold aIn, 2
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0.002
i 1 0.05 0.04 0.0051
</CsScore>
</CsoundSynthesizer>
