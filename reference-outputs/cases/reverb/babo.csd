<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; babo with a moving source, with its diffusion, and with a full and a short table of settings.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.9 / (p3 * kr)
  a1, a2 babo aIn * 0.3, kRamp - 0.5, 0.3, -0.4 * kRamp, 1.65, 1.1, 0.9, p4, p5
  a3, a4 babo aIn * 0.1, 0.15, 0, 0, 0.5, 0.7, 0.4
  a5, a6 babo aIn * 0.1, 0.3, 0.2, 0.1, 3.3, 6.6, 6.6
  out a1 + a3 + a5, a2 + a4 + a6
endin
</CsInstruments>
<CsScore>
f 1 0 8 -2 0.9 0.4 0.1 -0.2 0.15 0.2 0.5 0.6
f 2 0 -2 -2 0.8 0.7
i 1 0 0.04 -1 0
i 1 0.04541 0.04266 0.3 1
i 1 0.09 0.12 0.8 2
</CsScore>
</CsoundSynthesizer>
