<CsoundSynthesizer>
<CsInstruments>
; line and expon go on past their end. A duration of 0 carries on from the last note.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  k1 line -0.5, p4, 0.3
  a2 line -0.5, p4, 0.3
  k3 expon 1, p4, 0.2
  a4 expon 1, p4, 0.2
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.05 0.037
i1 0.06 0.02 0
i1 0.09 0.03 0.1
</CsScore>
</CsoundSynthesizer>
