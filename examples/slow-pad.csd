<CsoundSynthesizer>
<CsOptions>
-o slow-pad.wav
</CsOptions>
<CsInstruments>
; A chord of detuned saws, sent through one stereo phaser and a reverb.
sr = 44100
ksmps = 32
nchnls = 2
0dbfs = 1

opcode Phased, a, ai
  aIn, iPhase xin
  kOctave oscili 1.5, 0.17, -1, iPhase
  aWet phaser1 aIn, 800 * octave(kOctave), 8, 0.6
  xout (aIn + aWet) / 2
endop

instr Voice
  kLevel linsegr 0, 1.5, 0.07, 2, 0
  aLow  vco2 kLevel, cpspch(p4) * 0.997
  aHigh vco2 kLevel, cpspch(p4) * 1.003
  chnmix butterlp(aLow + aHigh, 3500), "dry"
endin

instr Effects
  aDry chnget "dry"
  aLeft  Phased aDry, 0
  aRight Phased aDry, 0.25
  aFarLeft, aFarRight reverbsc aLeft, aRight, 0.8, 7000
  outs aLeft + aFarLeft * 0.3, aRight + aFarRight * 0.3
  chnclear "dry"
endin
</CsInstruments>
<CsScore>
i "Effects" 0 14
i "Voice" 0 10 6.09
i "Voice" 1  9 7.04
i "Voice" 2  8 7.11
i "Voice" 3  7 8.00
</CsScore>
</CsoundSynthesizer>
