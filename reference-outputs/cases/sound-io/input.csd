; The audio input, which ends before the note does.
<CsoundSynthesizer>
<CsOptions>
-i two-tones.wav
</CsOptions>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  aLeft, aRight ins
  aOne, aTwo in
  aAll[] init 2
  aAll in
  aSecond inch 2
  out aLeft - aTwo * .5 + aAll[0] * .25, aRight + aOne * .3 + aSecond * .2
endin
</CsInstruments>
<CsScore>
i 1 .004 .15
</CsScore>
</CsoundSynthesizer>
