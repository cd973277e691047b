<CsoundSynthesizer>
<CsInstruments>
; tone, atone and tonek: fixed, stepped and swept cutoffs.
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
  a1 tone aIn, 200 + 2000 * kRamp, p4
  a2 tone aIn, 3000 * aRamp - 500, p4
  a3 atone aIn, 900 - 1000 * kRamp, p4
  kSmooth tonek kRamp, 20 + 50 * kRamp, p4
  a4 = kSmooth
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 1
i 1 0.1 0.04 1 1
</CsScore>
</CsoundSynthesizer>
