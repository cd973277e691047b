; ftgen, ftgentmp and ftgenonce: the numbers that they give out, and the facts of a table.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

gifirst ftgen 0, 0, 16, 10, 1
gifixed ftgen 102, 0, 9, -7, 0, 8, .5
ginamed ftgen 0, 0, 16, "tanh", -2, 2, 0
gilist ftgen 0, 0, 0, -2, .1, .2, .3

instr 1
  prints "%d: length %d, rate %d, channels %d, frames %d\n", p4, ftlen(p4), ftsr(p4), ftchnls(p4), nsamp(p4)
  out poscil:a(1, 300, p4)
endin

instr 2
  itemporary ftgentmp 0, 0, 8, 10, 1, p4
  ikept ftgentmp 7, 0, 8, 10, 0, p4
  ionce ftgenonce 0, 0, 8, 10, p4, 1
  prints "%d %d %d\n", itemporary, ikept, ionce
  out oscil:a(.3, 200, itemporary) + oscil:a(.3, 300, ionce)
endin
</CsInstruments>
<CsScore>
i 1 0 .01 101
i 1 + . 102
i 1 + . 103
i 1 + . 104
i 1 + . -1
i 2 .05 .02 1
i 2 .06 .02 1
i 2 .09 .02 .5
i 2 .12 .02 1
i 1 .15 .01 7
</CsScore>
</CsoundSynthesizer>
