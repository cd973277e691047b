<CsoundSynthesizer>
<CsInstruments>
; A loop of 3721 samples, 61 squared, passes for prime.
sr = 4000
ksmps = 10
nchnls = 1
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  a1 nreverb aIn, 2, 0.2, 0, 1, 1, 1, 2
  out a1
endin
</CsInstruments>
<CsScore>
f 1 0 2 -2 0.9301 0.8
f 2 0 2 -2 -5 0.01
i 1 0 1 0
</CsScore>
</CsoundSynthesizer>
