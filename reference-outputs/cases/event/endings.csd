; Holding, releasing, counting and turning off.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  ihold
  xtratim .01
  kdown init 1
  kdown -= release() * .15
  out oscili:a(.1 * kdown, p4)
  if timeinsts() > p5 then
    turnoff
  endif
endin

instr 2
  turnoff2 p4, p5, p6
  turnoff
endin

instr Count
  prints "%d %d %d %g %g\n", active:i(1), nstrnum("Count"), pcount(), p(4), times:i()
  out a(active:k(1) + active:k(1, 1) * .1 + active:k(1, 0, 1) * .01) * .1
endin
</CsInstruments>
<CsScore>
i 1 0 1 200 .02
i 1.1 0 1 300 9
i 1.2 .01 1 400 9
i 1.3 .02 1 500 9
i 1.4 .03 1 600 9
i 2 .04 .01 1.2 4 1
i 2 .06 .01 1 1 0
i 2 .07 .01 1 2 1
i 2 .09 .01 1 0 1
i "Count" .012 .11 7 8
</CsScore>
</CsoundSynthesizer>
