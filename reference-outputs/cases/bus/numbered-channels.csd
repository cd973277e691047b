; chani and chano, which share the named channels, and zkwm.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

zakinit 1, 2

instr 1
  kLine line 0, p3, .4
  chano kLine, 1.6
  chano oscili:a(.2, p4), kLine < .2 ? 7 : 8
  chnset .1, "3"
  zkwm kLine, 0
  zkwm kLine, 1, 0
endin

instr 2
  aFirst chani 7
  aSecond chnget "8"
  out aFirst + aSecond / 2 + chani:k(2), a(chani:k(3) + chani:k(4) + zkr(0) / 2 + zkr(1) / 4)
  zkcl 0, 0
endin

instr 3
  setksmps 2
  outch 2, chani:a(7)
  chano oscili:a(.1, 500), 8
endin
</CsInstruments>
<CsScore>
i 1 0 .05 200
i 1 .02 .04 330
i 2 .01 .08
i 3 .03 .03
</CsScore>
</CsoundSynthesizer>
