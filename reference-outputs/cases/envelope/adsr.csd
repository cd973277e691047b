<CsoundSynthesizer>
<CsInstruments>
; A delay, and notes too short for their stages.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  k1 adsr p4, 0.0131, 0.6, 0.02, p5
  a2 adsr p4, 0.0131, 0.6, 0.02, p5
  k3 xadsr p4, 0.0131, 0.6, 0.02, p5
  a4 xadsr p4, 0.0131, 0.6, 0.02, p5
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.08 0.0111 0
i1 0.08 0.07 0.01 0.01
i1 0.15 0.03 0.02 0
i1 0.18 0.016 0.004 0
</CsScore>
</CsoundSynthesizer>
