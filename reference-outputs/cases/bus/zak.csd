; The zak space.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

zakinit 3, 3

instr 1
  ziw p4 / 1000, 0
  zkw line:k(0, p3, .4), 1
  zaw oscili:a(.2, p4), 0
  zawm oscili:a(.2, p4), 1
  zawm oscili:a(.2, p4 * 2), 2, 0
endin

instr 2
  out zar(0) + zar(1) + zir(0), zar(2) + zkr(1)
  zacl 0, 1
  zkcl 1, 2
endin
</CsInstruments>
<CsScore>
i 1 0 .05 200
i 1 .02 .05 330
i 2 .01 .08
</CsScore>
</CsoundSynthesizer>
