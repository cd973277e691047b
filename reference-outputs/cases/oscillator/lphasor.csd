; lphasor in each mode, with steps of either sign, and carried on by istor.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 5
0dbfs = 1

instr 1
  astep line 3.3, p3, -7.1
  a1 lphasor 1.3
  a2 lphasor astep, 10, 31.5, 1, 2, p4
  a3 lphasor astep, 10, 31.5, 2, 2, p4
  a4 lphasor astep, 10, 31.5, 2.6, 40, p4, 0, 0
  a5 lphasor line:k(1, p3, 19), 3, p5, 3, 0, p4
  outc a1 / 200, a2 / 50, a3 / 50, a4 / 50, a5 / 200
endin
</CsInstruments>
<CsScore>
i 1 0 .01 1 8
i 1 + .04 0 8
i 1 + . 1 8
i 1 + .01 0 2
</CsScore>
</CsoundSynthesizer>
