<CsoundSynthesizer>
<CsInstruments>
; Releases from the sustain and from the attack, with a shorter release in the same note.
sr = 4000
ksmps = 8
nchnls = 6
0dbfs = 1

instr 1
  k1 linsegr 0.1, p4, 1, 0, 0.8, 0.0111, 0.5, p5, 0
  a2 linsegr 0.1, p4, 1, 0, 0.8, 0.0111, 0.5, p5, 0
  k3 expsegr 0.1, p4, 1, 0, 0.8, 0.0111, 0.5, 0.0133, 0.01
  a4 expsegr 0.1, p4, 1, 0, 0.8, 0.0111, 0.5, 0.0133, 0.01
  k5 linenr 0.9, p4, p5, 0.05
  a6 linenr 0.9, p4, p5, 0.05
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
  outch 5, upsamp(k5), 6, a6
endin
</CsInstruments>
<CsScore>
i1 0 0.05 0.0133 0.0251
i1 0.08 0.01 0.03 0.01
i1 0.11 0.02 0.001 0
</CsScore>
</CsoundSynthesizer>
