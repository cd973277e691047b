; oscils. Flag 1 carries on from the last note.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  out oscils:a(p4, p5, p6, p7)
endin
</CsInstruments>
<CsScore>
i 1 0 .03 1 440 0 0
i 1 + . .2 100 .5 1
i 1 + . -.7 -1333 .3 2
i 1 + . .5 5000 -1.2 0
</CsScore>
</CsoundSynthesizer>
