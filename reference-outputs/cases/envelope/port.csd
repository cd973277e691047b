<CsoundSynthesizer>
<CsInstruments>
; A start value, a kept value, and a half time that moves.
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  kHalf line 0, p3, 0.02
  k1 port p4, 0.005, p5
  k2 portk p4, kHalf, p5
  k3 port p4, 0
  outch 1, upsamp(k1), 2, upsamp(k2), 3, upsamp(k3)
endin
</CsInstruments>
<CsScore>
i1 0 0.04 1 0
i1 0.04 0.04 -0.5 -1
i1 0.08 0.03 0.1 0.9
</CsScore>
</CsoundSynthesizer>
