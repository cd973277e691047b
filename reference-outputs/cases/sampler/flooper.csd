; flooper in mono and stereo, forward and backward, and with a shorter loop in a reused instance.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  kpitch line p4, p3, p5
  a1 flooper line:k(.8, p3, .4), kpitch, .0021, p6, p7, 1
  a2, a3 flooper .8, kpitch, .003, p6, p7, 2
  a4 flooper .8, kpitch, 0, p6, p7, 3
  outc a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
f 1 0 0 1 "chirp-looped.wav" 0 0 0
f 2 0 0 1 "chirp-stereo.wav" 0 0 0
f 3 0 128 10 1 .5
i 1 0 .06 1.13 1.71 .0131 .0043
i 1 + . 2.3 -1.9 .0093 0
i 1 + .03 -.31 -1.3 .0072 .0072
</CsScore>
</CsoundSynthesizer>
