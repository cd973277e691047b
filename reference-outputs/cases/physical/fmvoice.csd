; fmvoice through all its vowels, and with tables of its own.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  a1 fmvoice line:k(.9, p3, .5), line:k(p4, p3, 130), line:k(p5, p3, p6), line:k(127, p3, 60), .3, 6
  a2 fmvoice .7, p4, p5, 99, .5, 6, 1, 2, 1, 2, 3
  outc a1, a2
endin
</CsInstruments>
<CsScore>
f 1 0 512 10 1
f 2 0 -300 10 1 .3
f 3 0 64 11 1
i 1 0 .14 47 0 35
i 1 + .1 171 40 135
</CsScore>
</CsoundSynthesizer>
