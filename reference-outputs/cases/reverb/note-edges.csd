<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; Sample-accurate notes: freeverb runs past the edges, and reads its own left output.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  a1 = aIn * 30
  a1, a2 freeverb a1, a1, 0.8, 0.5, 1000, 1
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0.00041 0.040164 0
i 1 0.05082 0.040164 0
</CsScore>
</CsoundSynthesizer>
