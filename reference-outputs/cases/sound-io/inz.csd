<CsoundSynthesizer>
<CsOptions>
--sample-accurate -i two-tones.wav
</CsOptions>
<CsInstruments>
; inz leaves a stereo input interleaved.
sr = 4000
ksmps = 10
nchnls = 2
0dbfs = 1
zakinit 4, 1

instr 1
  inz p4
  out zar:a(p4), zar:a(p4 + 1)
endin
</CsInstruments>
<CsScore>
i 1 0 0.02 0
i 1 0.02541 0.02266 1
</CsScore>
</CsoundSynthesizer>
