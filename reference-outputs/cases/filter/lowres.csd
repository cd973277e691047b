<CsoundSynthesizer>
<CsInstruments>
; lowres and lowresx at each mix of rates.
sr = 8000
ksmps = 10
nchnls = 5
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 lowres aIn, 200 + 300 * kRamp, 0.5, p4
  a2 lowres aIn, 200 + 300 * aRamp, 0.3 + 0.3 * aRamp, p4
  a3 lowres aIn, 200 + 300 * aRamp, 0.5, p4
  a4 lowresx aIn, 300 + 300 * kRamp, 0.3 + 0.1 * aRamp, p5, p4
  a5 lowresx aIn, 300 + 300 * aRamp, 0.3, p5, p4
  out a1, a2, a3, a4, a5
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 2.5
i 1 0.1 0.04 1 5
</CsScore>
</CsoundSynthesizer>
