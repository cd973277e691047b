; crosspm with inputs of each rate, and phases that are set and kept.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  a1, a2 crosspm 1, line:k(1.4, p3, 2), 2, line:k(0, p3, 5), 113, 1, 2
  a3, a4 crosspm line:a(1, p3, -1), line:a(2, p3, 3), line:a(0, p3, 4), line:a(3, p3, 1), 171, 2, 1, p4, p5
  outc a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
f 1 0 1024 10 1
f 2 0 -300 10 1 .4
i 1 0 .06 .2 1.7
i 1 + .03 -1 .5
i 1 + . -1 -1
</CsScore>
</CsoundSynthesizer>
