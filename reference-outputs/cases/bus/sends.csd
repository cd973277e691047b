; Voices that only add to global signals, one of which is never cleared. One voice fails.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

gaCleared init 0
gaFading init 0

instr 1
  kSteps[] init 2
  kAge timeinsts
  kIndex = (kAge > p5 ? 2 : 0)
  kZero = kSteps[kIndex]
  aTone oscili .05, p4
  gaCleared = aTone * .5 + gaCleared + aTone * aTone
  gaFading -= aTone + kZero
  out aTone
endin

instr 2
  out reverb(gaCleared, .2) + gaFading
  gaCleared = 0
  gaFading *= .5
endin

instr 3
  gaCleared += oscili:a(.1, 77)
endin
</CsInstruments>
<CsScore>
{ 6 N
i 1 [$N / 100] .25 [100 + 71 * $N] [.1 + $N]
}
i 2 .02 .3
i 3 .1 .1
</CsScore>
</CsoundSynthesizer>
