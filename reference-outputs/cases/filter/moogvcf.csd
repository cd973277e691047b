<CsoundSynthesizer>
<CsInstruments>
; moogvcf at each rate, with its scale given and taken from 0dbfs.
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
  a1 moogvcf aIn, 500 + 1500 * kRamp, 0.6
  a2 moogvcf aIn, 500 + 1500 * aRamp, 0.8 * aRamp, p5, p4
  a3 moogvcf aIn, 1200, 0.8 * aRamp, p5, p4
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 2
i 1 0.1 0.04 1 2
</CsScore>
</CsoundSynthesizer>
