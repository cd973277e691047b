<CsoundSynthesizer>
<CsInstruments>
; rspline, jspline and jitter, with a-rate limits.
sr = 4000
ksmps = 8
nchnls = 7
0dbfs = 1

instr 1
  aLevel line 1, p3, 0.4
  k1 rspline -0.2, 0.6, 40, 190
  a2 rspline -0.2, 0.6, 40, 190
  k3 jspline 0.8, 40, 190
  a4 jspline 0.8, 40, 190
  a5 rspline -aLevel / 4, aLevel / 2, 100, 300
  a6 jspline aLevel, 100, 300
  k7 jitter 1, 40, 190
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
  outch 5, a5, 6, a6, 7, upsamp(k7)
endin
</CsInstruments>
<CsScore>
i1 0 0.08
i1 0.08 0.04
</CsScore>
</CsoundSynthesizer>
