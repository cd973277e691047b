; tablew at each rate. p4 to p7 are the table, scaling, offset and wrap mode.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  iscale = p5 == 0 ? 8 : 1
  aindex line -.4 * iscale, p3, 1.3 * iscale
  kindex line 1.3 * iscale, p3, -.4 * iscale
  tablew p7 / 3 - .5, .7 * iscale, p4, p5, p6, p7
  tablew oscili:k(1, 70), kindex, p4, p5, p6, p7
  tablew oscili:a(1, 130), aindex, p4, p5, p6, p7
  out poscil:a(1, 310, p4)
endin
</CsInstruments>
<CsScore>
f 1 0 8 2 0
f 2 0 7 2 0
i 1 0 .03 1 0 0 0
i 1 + . 1 1 0 1
i 1 + . 1 0 2 2
i 1 + . 2 1 .25 0
i 1 + . 2 0 0 1
i 1 + . 2 1 0 2
</CsScore>
</CsoundSynthesizer>
