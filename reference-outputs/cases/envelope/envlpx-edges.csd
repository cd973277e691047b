<CsoundSynthesizer>
<CsInstruments>
; A steady state whose length depends on the order of two subtractions, and a rise that overflows.
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  k1 envlpx 1, p4, p5, p6, 1, 0.3, 0.05
  a2 envlpx 1, p4, p5, p6, 1, 0.3, 0.05
  outch 1, upsamp(k1), 2, a2
endin
</CsInstruments>
<CsScore>
f1 0 17 7 0.1 16 1
i1 0.00 0.056 0.011 0.05 0.013
i1 0.06 0.056 0.007 0.045 0.019
i1 0.12 0.056 0.01 0.06 0.02
i1 0.18 0.056 0.0001 0.05 0.01
</CsScore>
</CsoundSynthesizer>
