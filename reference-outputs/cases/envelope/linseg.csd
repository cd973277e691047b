<CsoundSynthesizer>
<CsInstruments>
; Jumps, times off the grid, a negative time, and a first duration that skips the set-up.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  k1 linseg 0.1, p4, 1, 0, -0.5, 0, 0.2, 0.0311, 0.7, -1, 0.3, 0.0009, 0.6, 0.01, -0.2
  a2 linseg 0.1, p4, 1, 0, -0.5, 0, 0.2, 0.0311, 0.7, -1, 0.3, 0.0009, 0.6, 0.01, -0.2
  k3 cosseg 0.1, p4, 1, 0.0113, -0.5, 0.0213, 0.7, 0, -0.2, 0.01, 1
  a4 cosseg 0.1, p4, 1, 0.0113, -0.5, 0.0213, 0.7, 0, -0.2, 0.01, 1
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.09 0.0234
i1 0.1 0.03 0.005
i1 0.14 0.01 0.002
i1 0.16 0.02 0.0001
</CsScore>
</CsoundSynthesizer>
