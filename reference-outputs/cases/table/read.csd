; table, tablei and table3 at each rate, past both ends. p4 to p7 are the table, scaling, offset and wrap.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  iscale = p5 == 0 ? 8 : 1
  aindex line -1.3 * iscale, p3, 2.4 * iscale
  kindex line -1.3 * iscale, p3, 2.4 * iscale
  iindex = 1.17 * iscale
  aplain table aindex, p4, p5, p6, p7
  alinear tablei aindex, p4, p5, p6, p7
  acubic table3 aindex, p4, p5, p6, p7
  kplain table kindex, p4, p5, p6, p7
  klinear tablei kindex, p4, p5, p6, p7
  kcubic table3 kindex, p4, p5, p6, p7
  iplain ptable iindex, p4, p5, p6, p7
  ilinear ptablei iindex, p4, p5, p6, p7
  icubic ptable3 iindex, p4, p5, p6, p7
  outc aplain + kplain + iplain, alinear + klinear + ilinear, acubic + kcubic + icubic
endin
</CsInstruments>
<CsScore>
f 1 0 9 -2 .1 .9 -.3 .4 -.8 .2 .7 -.5 .6
f 2 0 7 -2 .1 .9 -.3 .4 -.8 .2 .7 -.5
f 3 0 0 -2 .1 .9 -.3 .4
f 4 0 -3 -2 .1 .9 -.3 .4
i 1 0 .03 1 0 0 0
i 1 + . 1 1 0 1
i 1 + . 1 0 4 1
i 1 + . 1 1 -.8 0
i 1 + . 1 0 0 .5
i 1 + . 2 0 0 0
i 1 + . 2 1 .25 1
i 1 + . 3 1 0 0
i 1 + . 3 0 0 1
i 1 + . 4 1 0 1
</CsScore>
</CsoundSynthesizer>
