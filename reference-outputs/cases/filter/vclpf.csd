<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; vclpf at each rate, with the resonance past its range, and in place.
sr = 8000
ksmps = 10
nchnls = 5
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.9 / (p3 * kr)
  a1 vclpf aIn, 300 + 1500 * kRamp, -0.2 + 1.5 * kRamp, p4
  a2 vclpf aIn, 300 + 1500 * aRamp, -0.2 + 1.5 * aRamp, p4
  a3 vclpf aIn, 900, -0.2 + 1.5 * aRamp, p4
  a4 vclpf aIn, 3900 * aRamp, 0.7
  aIn vclpf aIn, 2500, 0.3
  out a1, a2, a3, a4, aIn
endin
</CsInstruments>
<CsScore>
i 1 0 0.0125 0
i 1 0.01541 0.01266 0
i 1 0.03 0.0125 1
</CsScore>
</CsoundSynthesizer>
