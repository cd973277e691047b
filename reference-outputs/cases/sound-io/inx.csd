<CsoundSynthesizer>
<CsOptions>
--sample-accurate -i sixteen.wav
</CsOptions>
<CsInstruments>
; inx sets one sample of each block.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1
nchnls_i = 16

instr 1
  a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13, a14, a15, a16 inx
  out a1 + a7 / 2, a16 - a2 / 2
endin
</CsInstruments>
<CsScore>
i 1 0 0.005
i 1 0.00641 0.00566
</CsScore>
</CsoundSynthesizer>
