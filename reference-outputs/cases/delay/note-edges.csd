<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; Sample-accurate notes: deltap3 reads its times early, and deltapi does not.
sr = 8000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  aEnd delayr 0.01, 1
  a1 deltapi 0.009 - 0.008 * aRamp
  a2 deltap3 0.009 - 0.008 * aRamp
  delayw aIn
  a3 delay1 aIn, 1
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0.00041 0.040164 0
i 1 0.05082 0.040164 0
</CsScore>
</CsoundSynthesizer>
