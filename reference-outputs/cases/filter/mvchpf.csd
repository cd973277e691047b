<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; mvchpf at each rate, loud, and with a cutoff past its range.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.9 / (p3 * kr)
  a1 mvchpf aIn, 100 + 1500 * kRamp, p4
  a2 mvchpf aIn, 100 + 1500 * aRamp, p4
  a3 mvchpf aIn * 5, 200
  a4 mvchpf aIn, 4000 * aRamp
  out a1, a2, a3 / 5, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.0125 0
i 1 0.01541 0.01266 0
i 1 0.03 0.0125 1
</CsScore>
</CsoundSynthesizer>
