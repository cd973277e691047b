<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; Notes that start and end inside a block.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  a1 linseg 0.2, 0.01, 1, 0.02, 0
  a2 expseg 0.2, 0.01, 1, 0.02, 0.1
  a3 linen 1, 0.01, p3, 0.01
  a4 expon 1, p3, 0.1
  outq a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i1 0.0013 0.0311
i1 0.0407 0.0222
</CsScore>
</CsoundSynthesizer>
