; setscorepos skips ahead, past some notes and through another.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  kNow times
  out oscili:a(line:k(.4, p3, 0), p4), a(kNow)
endin

instr 2
  setscorepos p4
endin
</CsInstruments>
<CsScore>
i 1 0 .3 200
i 2 .03 .01 .1503
i 1 .06 .02 300
i 1 .1 .1 400
i 2 .17 .01 -1
i 1 .18 .04 500
i 2 .2 .01 .25
</CsScore>
</CsoundSynthesizer>
