<CsoundSynthesizer>
<CsInstruments>
; A delay, an early release, and the unused last argument.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  k1 madsr p4, 0.0131, 0.6, 0.0207, p5, 0.5
  a2 madsr p4, 0.0131, 0.6, 0.0207, p5, 0.5
  k3 mxadsr p4, 0.0131, 0.6, 0.0207, p5, 0.5
  a4 mxadsr p4, 0.0131, 0.6, 0.0207, p5, 0.5
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.06 0.0111 0
i1 0.09 0.04 0.01 0.01
i1 0.16 0.01 0.02 0
</CsScore>
</CsoundSynthesizer>
