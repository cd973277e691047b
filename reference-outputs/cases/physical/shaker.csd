; shaker for some shakes and for ever, with controls that move, and stopped before its end.
<CsoundSynthesizer>
<CsInstruments>
sr = 2000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  out shaker:a(line:k(p4, p3, .3), line:k(300, p3, 700), line:k(p5, p3, 2), .97, p6, p7)
endin
</CsInstruments>
<CsScore>
i 1 0 .4 .9 8 1 0
i 1 + .4 2 30 64 .25
i 1 + .12 .5 1 0 0
</CsScore>
</CsoundSynthesizer>
