; At a ratio of 1 the gain and its target are equal but for the last bit.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 10
0dbfs = 1

instr 1
  aIn = p4 * (phasor:a(125) - .5)
  out dam(aIn, p5, .5, 1, .2, .1)
endin
</CsInstruments>
<CsScore>
i 1 0 .03 .3 .7
i 1 + . .01 .15
i 1 + . .9 5000
</CsScore>
</CsoundSynthesizer>
