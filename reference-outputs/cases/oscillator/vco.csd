; vco: each wave, with a-rate inputs and every optional argument.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  aamp line 1, p3, .3
  afreq line 110, p3, 330
  kwidth line .2, p3, .7
  a1 vco .7, 170, p4
  a2 vco aamp, afreq, p4, kwidth, 1, p5, p6, p7, p8, p9
  outc a1, a2
endin
</CsInstruments>
<CsScore>
f 1 0 4096 10 1
i 1 0 .04 1 1 0 .5 0 0
i 1 + . 2 .05 .9 .25 .3 0
i 1 + . 2 .05 .9 .25 .3 1
i 1 + . 3 .05 0 .5 1.2 0
i 1 + . 3 .002 .8 .01 0 0
i 1 + . 7 0 .95 .4 0 0
</CsScore>
</CsoundSynthesizer>
