; The oscillators that misplace an input or their output in a note that starts inside a block.
<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  aramp line .2, p3, .9
  a1, a2 crosspm aramp, 2, aramp * 3, 1, 171, -1, -1
  a3 squinewave aramp * 300, aramp, -aramp
  a4 gendyc .5, 0, 0, 1, 1, 20, 60, .5, .5
  outc a1 + a2, a3, a4, phasorbnk:a(aramp * 500, 0, 2) + lphasor:a(aramp, 0, 3, 3) + gendy:a(1, 0, 0, 1, 1, 20, 60, .5, .5)
endin
</CsInstruments>
<CsScore>
i 1 .0008 .0311
i 1 .0405 .0253
</CsScore>
</CsoundSynthesizer>
