; planet, with friction, and carried on by iskip.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  ax, ay, az planet line:k(.5, p3, .7), .6, line:k(2.2, p3, 1.5), 0, .1, 0, .5, .6, -.1, .4, p4, p5
  out (ax + ay * .5 + az * .3) * .1
endin
</CsInstruments>
<CsScore>
i 1 0 .2 0 0
i 1 + .05 9 1
i 1 + .05 9 0
</CsScore>
</CsoundSynthesizer>
