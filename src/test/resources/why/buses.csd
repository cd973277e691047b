<CsoundSynthesizer>
<CsInstruments>
sr = 22050
ksmps = 25
nchnls = 2
0dbfs = 1
#define FEEDBACK #0.7#
#include "sweep.inc"
gaSend init 0
giWave ftgen 0, 0, 1024, 10, 1, 0.3

instr 1
  kEnv linseg 0, 0.05, 1, p3 - 0.05, 0.1
  aSaw = moogladder(vco2(0.3, p4), 3000, 0.2)
  if kEnv > 0.5 then
    aSaw *= 0.8
  elseif kEnv > 0.25 then
    aSaw = tanh(aSaw * 3)
  endif
  aWet Sweep aSaw * kEnv, 2.5
  gaSend += aWet * 0.25
  outs aWet * 0.6, aWet
endin

instr 2
  aTone poscil 0.1, 441, giWave
  chnmix aTone * 0.4, "side"
  outch 2, aTone
endin

instr 9
  aSide chnget "side"
  aLeft, aRight reverbsc gaSend, gaSend + aSide, 0.85, 8000
  outs aLeft, aRight
  chnclear "side"
  gaSend = 0
endin
</CsInstruments>
<CsScore>
i 1 0.05 0.15 220
i 1 0.25 0.15 330
i 2 0.02 0.3
i 9 0 0.5
</CsScore>
</CsoundSynthesizer>
