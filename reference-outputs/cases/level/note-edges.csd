<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; Sample-accurate notes that end one sample short of a block: gain loses two.
sr = 8000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  a1 gain aIn, 0.1, 200
  a2 balance aIn, aRamp * 0.2, 200
  a3 distort aIn, 0.5, -1
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0.00021 0.039684 0
</CsScore>
</CsoundSynthesizer>
