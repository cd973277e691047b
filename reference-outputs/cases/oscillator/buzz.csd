; buzz and gbuzz, with harmonic counts through 0 and ratios through 1.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  aamp line 1, p3, .3
  afreq line p4, p3, p4 * 2
  kcount line 7, p3, -4
  klowest line -2, p3, 4
  kratio line p6, p3, 1
  a1 buzz .8, p4, kcount, 1, p5
  a2 buzz aamp, afreq, 5, 1, p5
  a3 gbuzz .8, p4, kcount, klowest, kratio, 2, p5
  a4 gbuzz aamp, afreq, 5, 1, p6, 2, p5
  outc a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
f 1 0 1024 10 1
f 2 0 1024 11 1
i 1 0 .04 125 0 1
i 1 + . 97.3 -1 .5
i 1 + . -140 .3 -1
i 1 + . 250 .9 1.4
</CsScore>
</CsoundSynthesizer>
