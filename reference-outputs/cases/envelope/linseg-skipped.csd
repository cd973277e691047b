<CsoundSynthesizer>
<CsInstruments>
; A first duration of 0 gives silence in a new instance, and goes on in a used one.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  k1 linseg 0.1, p4, 1, 0.02, -0.5, 0.02, 0.4
  a2 linseg 0.1, p4, 1, 0.02, -0.5, 0.02, 0.4
  k3 transeg 0.1, p4, 2, 1, 0.02, 0, -0.5, 0.02, -2, 0.4
  a4 transeg 0.1, p4, 2, 1, 0.02, 0, -0.5, 0.02, -2, 0.4
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.01 0
i1 0.02 0.02 0.01
i1 0.05 0.06 0
</CsScore>
</CsoundSynthesizer>
