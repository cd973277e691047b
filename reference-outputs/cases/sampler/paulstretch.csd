; paulstretch with windows that are even, a power of two and too short, and past the table's end.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  a1 paulstretch p4, p5, 1
  a2 paulstretch 2, .01, 2
  outc a1, a2
endin
</CsInstruments>
<CsScore>
f 1 0 0 1 "chirp-looped.wav" 0 0 0
f 2 0 128 10 1 .5 0 0 .3
i 1 0 .08 3.3 .0251
i 1 + .04 8 .0161
i 1 + . .5 .0161
i 1 + .02 -9 0
</CsScore>
</CsoundSynthesizer>
