<CsoundSynthesizer>
<CsInstruments>
; areson hears a-rate parameters one block late.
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
  a1 areson aIn, 300 + 2000 * kRamp, 300, p5, p4
  a2 areson aIn, 300 + 2000 * aRamp, 200 + 400 * aRamp, p5, p4
  a3 areson aIn, 300 + 2000 * aRamp, 400 - 200 * kRamp, p5, p4
  a4 areson aIn, 300 + 2000 * kRamp, 400 - 200 * aRamp, p5, p4
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 2
i 1 0.05 0.04 0 1
i 1 0.1 0.04 1 0
</CsScore>
</CsoundSynthesizer>
