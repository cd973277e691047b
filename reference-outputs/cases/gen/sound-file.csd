; GEN01: deferred and fixed sizes, one channel and all, skips both ways, and no header.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

strset 5, "stereo.aiff"

instr 1
  prints "%d: length %d, rate %d, channels %d, frames %d\n", p4, ftlen(p4), ftsr(p4), ftchnls(p4), nsamp(p4)
  aindex line 0, 1, sr / 2
  out tablei:a(aindex, p4)
endin
</CsInstruments>
<CsScore>
f 1 0 0 1 "stereo.aiff" 0 0 0
f 2 0 0 -1 "stereo.aiff" 0 0 2
f 3 0 16 1 "stereo.aiff" 0 4 1
f 4 0 64 -1 "stereo.aiff" .00107 0 0
f 5 0 0 -1 5 -.00107 0 1
f 6 0 0 -1 "mono.raw" 0 -4 0
f 7 0 21 -1 "mono.raw" 0 -1 0
i 1 0 .035 1
i 1 + .035 2
i 1 + .035 3
i 1 + .035 4
i 1 + .035 5
i 1 + .035 6
i 1 + .035 7
</CsScore>
</CsoundSynthesizer>
