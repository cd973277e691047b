<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; Notes that start inside a block read their a-rate inputs from its start.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  aLevel line 1, p3, 0.3
  a1 noise aLevel / 2, 0.3
  a2 randi aLevel, aLevel * 900
  a3 jspline aLevel, 100, 300
  a4 pinkish aLevel, 0, 8, 0.2
  outq a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i1 0.0006 0.0311
i1 0.0407 0.0222
</CsScore>
</CsoundSynthesizer>
