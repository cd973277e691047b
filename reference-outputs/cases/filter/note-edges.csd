<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; Sample-accurate notes: filters that look at the start of the block regardless.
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
  a1 tonex aIn, 500 + 2000 * kRamp, 2, p4
  a2 tonex aIn, 500 + 2000 * aRamp, 2, p4
  a3 butterlp aIn, 500 + 2000 * aRamp, p4
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0.00041 0.040164 0
i 1 0.05082 0.040164 1
</CsScore>
</CsoundSynthesizer>
