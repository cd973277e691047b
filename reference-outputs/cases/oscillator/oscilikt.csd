; oscilikt at each mix of rates, changing tables, one of which is not a power of two.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  ktable = timeinstk() < 6 ? 1 : (timeinstk() < 11 ? 2 : 3)
  kamp line .2, p3, 1
  kfreq line p4, p3, -p4 / 2
  aamp line 1, p3, .2
  afreq line p4 / 3, p3, p4 * 2
  a1 oscilikt kamp, kfreq, ktable, p5, p6
  a2 oscilikt aamp, kfreq, ktable, p5, p6
  a3 oscilikt kamp, afreq, ktable, p5, p6
  a4 oscilikt aamp, afreq, ktable, p5, p6
  k1 oscilikt kamp, kfreq / 9, ktable, p5, p6
  outc a1 + k1, a2 + a3, a4
endin
</CsInstruments>
<CsScore>
f 1 0 16 10 1 .5
f 2 0 9 7 -1 8 1
f 3 0 13 7 1 13 -1
i 1 0 .03 440 0 0
i 1 + . 317.3 .6 1
i 1 + . 9000 -.3 0
i 1 + . -250 2.75 0
</CsScore>
</CsoundSynthesizer>
