; triglinseg at both rates: at rest, set off again on its way, and in a reused instance.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  kTrigger metro p4, .9
  aLines triglinseg kTrigger, .1, .0101, p5, .02, -.4, .005, .2
  kLines triglinseg kTrigger, .1, .0101, p5, .02, -.4, .005, .2
  out aLines, a(kLines)
endin

instr 2
  kTrigger metro 70
  kLines trigLinseg kTrigger, .3, .02, 1, 0, .5, .01, 0
  out trigLinseg:a(kTrigger, .3, .02, .6, 0, .5, .01, 0), kLines + triglinseg:a(kTrigger * 2, 0, .01, .1)
endin
</CsInstruments>
<CsScore>
i 1 0 .12 14 .8
i 1 .14 .15 9 .3
i 2 .3 .1
</CsScore>
</CsoundSynthesizer>
