; metro, trigger and changed.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  kwave oscili 1, 45
  out a(metro(70) + metro(33, .4) * .5), a(trigger(kwave, .3, 0) + trigger(kwave, .3, 1) * .5 + trigger(kwave, -.5, 2) * .25),
      a(changed(int(kwave * 2), p4) + changed(sprintfk("%d", kwave)) * .5)
endin
</CsInstruments>
<CsScore>
i 1 0 .07 1
i 1 .08 .07 2
</CsScore>
</CsoundSynthesizer>
