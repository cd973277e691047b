<CsoundSynthesizer>
<CsInstruments>
; A rise that overlaps the decay, and a decay that runs below 0.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  aRamp line 1, p3, 0.5
  k1 linen 0.8, p4, p5, p6
  a2 linen 0.8, p4, p5, p6
  a3 linen aRamp, p4, p5, p6
  a4 linenr aRamp, p4, 0, 0.1
  outch 1, upsamp(k1), 2, a2, 3, a3, 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.06 0.0111 0.05 0.0203
i1 0.06 0.04 0.03 0.04 0.03
i1 0.1 0.02 0 0.02 0
i1 0.12 0.02 -1 0.03 0.02
</CsScore>
</CsoundSynthesizer>
