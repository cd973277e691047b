; phasorbnk at each rate under a local ksmps, with a moving index, and phases that are set, random and kept.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  setksmps 4
  kindex = timeinstk() % 3
  a1 phasorbnk 310, kindex, p5, p4
  a2 phasorbnk line:a(-400, p3, 500), kindex, p5, p4
  k1 phasorbnk 70, kindex, p5, p4
  k2 phasorbnk line:a(-90, p3, 90), 1.7, 0, p4
  outc a1, a2, a(k1 + k2 * .5)
endin
</CsInstruments>
<CsScore>
i 1 0 .04 .25 3
i 1 + . 2 2.6
i 1 + . -1 2
i 1 + . -1 5
</CsScore>
</CsoundSynthesizer>
