; Outputs that are also inputs, and the k-rate forms under a local ksmps.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  itable = 16
  itable ftgen 0, 0, 16, 10, 1, itable
  k1 init 3
  k1 oscili 100, k1, itable, .1
  a1 line 100, p3, 900
  a1 oscilikt 500, a1, itable, .2
  out (a1 + k1) / 100
endin

instr 2
  setksmps 2
  ksum = oscili:k(1, 30) + poscil:k(1, 40) + phasor:k(50) + lfo:k(1, 60) + oscil1i(.01, 1, .03)
  out mpulse:a(1, .0033) + ksum + oscilikt:k(1, 70, -1)
endin
</CsInstruments>
<CsScore>
i 1 0 .05
i 2 .05 .05
</CsScore>
</CsoundSynthesizer>
