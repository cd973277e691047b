<CsoundSynthesizer>
<CsInstruments>
; Each segment starts from its own value, and the last never ends.
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  k1 expseg 0.01, p4, 1, 0, 0.5, 0.0311, 0.1, -1, 0.3, 0.02, 0.1
  a2 expseg 0.01, p4, 1, 0, 0.5, 0.0311, 0.1, -1, 0.3, 0.02, 0.1
  a3 expsega -0.01, p4, -1, 0.0003, -0.5, 0.03, -0.1
  outch 1, upsamp(k1), 2, a2, 3, a3
endin
</CsInstruments>
<CsScore>
i1 0 0.09 0.0234
i1 0.1 0.02 0.005
i1 0.13 0.03 0
</CsScore>
</CsoundSynthesizer>
