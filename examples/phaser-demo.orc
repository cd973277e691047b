; A bright 100 Hz tone through each of the two phasers, mixed with itself to cut the notches.

sr     = 44100
ksmps  = 10
nchnls = 1

#define HALF_SINE #1#
#define COSINE    #2#

; Harmonics of 100 Hz up to 0.4 of the sample rate, each 5% weaker than the last.
opcode BrightTone, a, 0
  aTone gbuzz 1, 100, (sr * 0.4) / 100, 1, 0.95, $COSINE
  xout aTone
endop

; phaser1: one notch for every two stages, swept down from 5600 Hz to 100 Hz and back.
; p4 level, p5 stages, p6 sweeps per second, p7 feedback
instr 1
  aDry   BrightTone
  kDip   oscili 5500, p6, $HALF_SINE
  aWet   phaser1 aDry, kDip + 5600, p5, p7
         out (aDry + aWet) * (p4 * 0.05)
endin

; phaser2: one notch for every stage, the lowest falling from 2000 Hz to 10 Hz.
; p4 level, p5 stages, p6 feedback, p7 spacing (1 by a step, 2 by a ratio), p8 that step or ratio
instr 2
  aDry   BrightTone
  kFall  expseg 1, p3, 0.005
  aWet   phaser2 aDry, kFall * 2000, 0.5, p5, p7, p8, p6
         out (aDry + aWet) * (p4 * 0.04)
endin
