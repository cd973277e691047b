<CsoundSynthesizer>
<CsInstruments>
; tonex follows its cutoff one block late; the number of stages changes between notes.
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
  a1 tonex aIn, 500 + 2000 * kRamp, p5, p4
  a2 tonex aIn, 500 + 3000 * aRamp, p5, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 2.5
i 1 0.1 0.04 1 2
i 1 0.15 0.04 0 7
</CsScore>
</CsoundSynthesizer>
