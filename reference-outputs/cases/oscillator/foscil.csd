; foscil and foscili, with a-rate and k-rate ratios.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  aamp line 1, p3, .3
  acarrier line 1, p3, 2
  amodulator line 3, p3, -.5
  kindex line 0, p3, 9
  a1 foscil .8, p4, 1, 1.41, kindex, 1, p5
  a2 foscil aamp, p4, acarrier, amodulator, kindex
  a3 foscili .8, p4, 1, 1.41, kindex, 1, p5
  a4 foscili aamp, p4, acarrier, amodulator, kindex, 1, p5
  outc a1 + a2, a3 + a4
endin
</CsInstruments>
<CsScore>
f 1 0 64 10 1 .2
i 1 0 .04 125 0
i 1 + . 97.3 -1
i 1 + . -340 1.3
</CsScore>
</CsoundSynthesizer>
