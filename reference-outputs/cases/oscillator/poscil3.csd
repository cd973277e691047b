; poscil3 at each mix of rates. A negative phase carries on from the last note.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  kamp line .2, p3, 1
  kfreq line p4, p3, -p4 / 2
  aamp line 1, p3, .2
  afreq line p4 / 3, p3, p4 * 2
  a1 poscil3 kamp, kfreq, p5, p6
  a2 poscil3 aamp, kfreq, p5, p6
  a3 poscil3 kamp, afreq, p5, p6
  a4 poscil3 aamp, afreq, p5, p6
  k1 poscil3 kamp, kfreq / 9, p5, p6
  outc a1 + k1, a2 + a3, a4
endin

instr 2
  afreq line 100, p3, 900
  afreq poscil3 1, afreq
  outc afreq, poscil3:a(1, 441), a(poscil3:k(1, 37))
endin
</CsInstruments>
<CsScore>
f 1 0 16 10 1 .5
f 2 0 9 7 -1 8 1
f 3 0 13 7 1 13 -1
i 1 0 .03 440 1 0
i 1 + . 317.3 1 -1
i 1 + . 9000 2 .3
i 1 + . -250 3 2.75
i 1 + . 123 -1 -1
i 2 .15 .03
</CsScore>
</CsoundSynthesizer>
