<CsoundSynthesizer>
<CsInstruments>
; Every method of pinkish, with a skipped init. Each start of pinker has a new seed.
sr = 4000
ksmps = 8
nchnls = 5
0dbfs = 1

instr 1
  aWhite rand 1
  aLevel line 1, p3, 0.2
  a1 pinkish 1, 0, p4, 0.3, p5
  a2 pinkish aLevel, 0, 0, 4321
  a3 pinkish aWhite, 1, 0, 0, p5
  a4 pinkish aWhite, 2, 0, 0, p5
  a5 pinker
  outch 1, a1, 2, a2, 3, a3, 4, a4
  outch 5, a5
endin
</CsInstruments>
<CsScore>
i1 0 0.08 4 0
i1 0.08 0.03 4 1
i1 0.11 0.03 32 0
</CsScore>
</CsoundSynthesizer>
