; reinit, rigoto and ties.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  icount = 0
  itied tival
  tigoto glide
  kfreq init p4
glide:
  kfreq += (p4 - kfreq) * .1
restart:
  icount += 1
  timout 0, .008 + icount * .002, play
  reinit restart
play:
  aenv expon .5, .01, .1
  rigoto tone
  aslow line 0, .1, .3
tone:
  rireturn
  out oscili:a(aenv, kfreq, -1, -itied) + aslow
endin
</CsInstruments>
<CsScore>
i 1 0 -1 200
i 1 .05 .05 400
i 1 .11 .03 300
</CsScore>
</CsoundSynthesizer>
