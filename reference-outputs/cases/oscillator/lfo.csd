; lfo: each shape at both rates.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  kfreq line 170, p3, -90
  kamp line 1, p3, .5
  a1 lfo kamp, kfreq, p4
  k1 lfo kamp, kfreq / 2, p4
  out a1 + k1
endin
</CsInstruments>
<CsScore>
i 1 0 .05 0
i 1 + . 1
i 1 + . 2
i 1 + . 3
i 1 + . 4
i 1 + . 5.5
i 1 + . 0
</CsScore>
</CsoundSynthesizer>
