; oscil1 and oscil1i, with delays and durations that are 0 or negative.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 4
nchnls = 2
0dbfs = 1

instr 1
  kamp line 1, p3, .5
  k1 oscil1 p4, kamp, p5, 1
  k2 oscil1i p4, kamp, p5, 1
  k3 oscil1i p4, kamp, p5
  outc a(k1), a(k2 + k3)
endin
</CsInstruments>
<CsScore>
f 1 0 9 -7 .2 4 1 4 -.6
i 1 0 .03 0 .021
i 1 + . .005 .017
i 1 + . 0 0
i 1 + . .004 -.02
i 1 + . -.01 .02
i 1 + . 0 1e7
</CsScore>
</CsoundSynthesizer>
