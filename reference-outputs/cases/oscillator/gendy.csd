; gendy and gendyc at both rates, with each distribution, and steps that pass the bounds.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  kcount line 0, p3, 9
  kshape line -.1, p3, 1.1
  a1 gendy line:k(1, p3, .5), p4, p5, kshape, .7, 30, 150, p6, p6
  a2 gendyc .5, p5, p4, .4, kshape, 20, 90, p6, .3, 7, kcount
  k1 gendy 1, p5, p4, kshape, .2, 100, 500, p6, .5, 5, kcount
  k2 gendyc .5, p4, p5, .9, .5, 90, 200, p6, p6
  outc a1, a2, a(k1), a(k2)
endin
</CsInstruments>
<CsScore>
i 1 0 .05 0 1 .4
i 1 + . 2 3 1
i 1 + . 4 5 .7
i 1 + . 6 7 3.1
</CsScore>
</CsoundSynthesizer>
