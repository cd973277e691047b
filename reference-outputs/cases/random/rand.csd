<CsoundSynthesizer>
<CsInstruments>
; Both generators, seeds of 0 and 1, and negative seeds, which go on from the last note.
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  aLevel line 1, p3, 0.2
  k1 rand 0.7, p4, p5, 0.2
  a2 rand 0.7, p4, p5, 0.2
  a3 rand aLevel
  outch 1, upsamp(k1), 2, a2, 3, a3
endin
</CsInstruments>
<CsScore>
i1 0 0.03 0.5 0
i1 0.03 0.02 -1 0
i1 0.05 0.03 0.123 1
i1 0.08 0.02 -1 1
i1 0.1 0.02 0 1
i1 0.12 0.02 1 0
i1 0.14 0.02 1 1
i1 0.16 0.02 0.7 0
i1 0.18 0.02 -1 1
</CsScore>
</CsoundSynthesizer>
