; mpulse: intervals in seconds, in samples, of 0, and of less than a sample.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  kamp line 1, p3, .3
  out mpulse:a(kamp, p4, p5)
endin
</CsInstruments>
<CsScore>
i 1 0 .03 .0051 0
i 1 + . -3 .0049
i 1 + . 0 .01
i 1 + . -11.7 -.003
i 1 + . .0001 0
</CsScore>
</CsoundSynthesizer>
