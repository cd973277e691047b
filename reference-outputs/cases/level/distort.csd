<CsoundSynthesizer>
<CsInstruments>
; distort through a table, from no distortion to past the ends of the table.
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
  a1 distort aIn, 2 * kRamp, 1, p5, p4
  a2 distort aIn * aRamp, 0.7, 1
  out a1, a2
endin
</CsInstruments>
<CsScore>
f 1 0 9 -2 -1 -0.95 -0.8 -0.5 0 0.5 0.8 0.9 1
i 1 0 0.04 0 10
i 1 0.05 0.04 0 100
i 1 0.1 0.04 1 40
</CsScore>
</CsoundSynthesizer>
