; syncloop with a loop that moves or is empty, too few overlaps, and carried on by iskip.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  kstart line .0021, p3, .0163
  a1 syncloop line:k(.8, p3, .4), 310, line:k(1.3, p3, -.7), .0071, p4, kstart, kstart + .0043, 1, 3, 9, .001, p5
  a2 syncloop .5, 430, .9, line:k(.003, p3, .012), p4, .01, .005, 2, 3, 2
  a3 syncloop .5, 170, 1, .008, p4, .004, .05, 2, 3, 3, .02, p5
  outc a1, a2, a3
endin
</CsInstruments>
<CsScore>
f 1 0 0 1 "../sampler/chirp-looped.wav" 0 0 0
f 2 0 128 10 1 .5
f 3 0 64 20 2
i 1 0 .08 .37 0
i 1 + .04 -2.9 1
i 1 + . -.23 0
</CsScore>
</CsoundSynthesizer>
