; phasor at each rate, backwards, and carrying on from the last note.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  afreq line p4, p3, -p4
  a1 phasor afreq, p5
  a2 phasor p4, p5
  k1 phasor p4 / 7, p5
  outc a1, a2 + k1
endin
</CsInstruments>
<CsScore>
i 1 0 .03 400 0
i 1 + . 317.3 -1
i 1 + . -250 .4
i 1 + . 3999 2.75
</CsScore>
</CsoundSynthesizer>
