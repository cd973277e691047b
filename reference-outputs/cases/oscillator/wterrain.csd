; wterrain on tables of two lengths, in both directions.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  out wterrain:a(line:k(1, p3, .5), p4, line:k(-.3, p3, .6), .45, .37, line:k(.1, p3, 1.7), 1, 2)
endin
</CsInstruments>
<CsScore>
f 1 0 512 10 1 .4
f 2 0 -300 7 -1 100 1 200 0
i 1 0 .08 113
i 1 + . -271
</CsScore>
</CsoundSynthesizer>
