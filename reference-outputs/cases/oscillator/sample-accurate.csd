; Notes that start and end inside a block.
<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
sr = 4000
ksmps = 16
nchnls = 4
0dbfs = 1

instr 1
  aamp line 1, p3, .3
  afreq line 110, p3, 330
  kwidth line .2, p3, .7
  a1 = oscili:a(aamp, afreq) + poscil3:a(aamp, afreq * 2) + phasor:a(afreq) + lfo:a(1, 90, 1)
  a2 = buzz:a(aamp, afreq, 4, 1) + gbuzz:a(aamp, afreq, 4, 1, .5, 2) + mpulse:a(1, .003, .005)
  a3 = vco2:a(1, 200, 18, kwidth, kwidth) + foscili:a(aamp, 90, 1, 2, 3) + oscils:a(1, 310, 0)
  a4 = oscilikt:a(aamp, afreq, 1) + tablei:a(aamp, 2, 1) + vco:a(aamp, 150, 2)
  outc a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
f 1 0 1024 10 1
f 2 0 1024 11 1
i 1 .0013 .0311
i 1 .0407 .0253
</CsScore>
</CsoundSynthesizer>
