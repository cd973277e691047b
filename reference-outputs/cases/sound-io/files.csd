; Reading a file at several speeds. p4 is the speed, p5 the start and p6 the wrap.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  Sfile = "two-tones.wav"
  a1, a2 soundin Sfile, p5
  a3, a4 diskin Sfile, p4, p5, p6
  a5, a6 diskin2 Sfile, p4, p5, p6, 0, p7
  out a1 - a2, a3 - a4, a5 - a6
  prints "%g %g %g\n", filelen(Sfile), filenchnls(Sfile), filesr(Sfile)
endin
</CsInstruments>
<CsScore>
i 1 0 .04 1 0 0 0
i 1 + . 1.7 .07 1 1
i 1 + . -.6 .01 1 2
i 1 + . 2.3 .05 0 16
</CsScore>
</CsoundSynthesizer>
