; The period that clears liveconv leaves its input in a stale place: a part of a block, and a whole one.
<CsoundSynthesizer>
<CsInstruments>
sr = 2000
ksmps = 8
0dbfs = 1

giResponse ftgen 0, 0, -70, -7, 1, 20, -0.5, 50, 0.2

instr 1
  kPeriod timeinstk
  out liveconv(rand:a(0.1), giResponse, p4, kPeriod == 1 ? 1 : 0, kPeriod == 13 ? 1 : 0)
endin
</CsInstruments>
<CsScore>
i 1 0 .1 16
i 1 + . 8
i 1 + . 4
</CsScore>
</CsoundSynthesizer>
