; Indexes that lie on a point only if a block is divided, and a table rescaled, by multiplying.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  acount = round(phasor:a(4000 / 256) * 256) * 49
  aramp table acount / 49, 2
  out table:a(acount / 49, 1), table:a(aramp * 255, 1)
endin
</CsInstruments>
<CsScore>
f 1 0 256 -7 -1 256 1
f 2 0 256 7 0 255 765
i 1 0 .064
</CsScore>
</CsoundSynthesizer>
