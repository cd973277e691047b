<CsoundSynthesizer>
<CsInstruments>
; Both curvatures, a line and a jump.
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  k1 transeg 0, p4, 3, 1, 0, 0, 0.6, 0.0211, 0, -0.4, 0.0251, -4, 0.5
  a2 transeg 0, p4, 3, 1, 0, 0, 0.6, 0.0211, 0, -0.4, 0.0251, -4, 0.5
  outch 1, upsamp(k1), 2, a2
endin
</CsInstruments>
<CsScore>
i1 0 0.09 0.0234
i1 0.1 0.04 0.001
</CsScore>
</CsoundSynthesizer>
