<CsoundSynthesizer>
<CsOptions>
-d
</CsOptions>
<CsInstruments>
; pvsarp with its place and depth past their ranges, and pvsbandwidth.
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
  kRamp = kRamp + 0.9 / (p3 * kr)
  fIn pvsanal aIn, 64, 16, 64, 1
  fOne pvsarp fIn, -0.1 + 1.4 * kRamp, 0.8, 3
  fTop pvsarp fIn, p4, -0.5 + 2 * kRamp, 2
  a1 pvsynth fOne
  a2 pvsynth fTop
  kWidth pvsbandwidth fIn
  a3 = kWidth / 4000
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 0.06 40
i 1 0.07 0.03 0.1
</CsScore>
</CsoundSynthesizer>
