; mp3in and GEN49 in free format, and after junk that is too short or long enough to show the summary.
<CsoundSynthesizer>
<CsInstruments>
sr = 16000
ksmps = 16
nchnls = 1
0dbfs = 1

instr 1
  Sfile = p4
  itable ftgen 0, 0, 0, -49, Sfile, 0, 1
  prints "%s: %d points\n", Sfile, ftlen(itable)
  a1 mp3in Sfile
  aindex line 0, 1, sr
  out a1 + table:a(aindex, itable) * .5
endin
</CsInstruments>
<CsScore>
i 1 0 .06 "free.mp3"
i 1 + .06 "short-junk.mp3"
i 1 + .03 "long-junk.mp3"
</CsScore>
</CsoundSynthesizer>
