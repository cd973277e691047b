; squinewave from 0 Hz up to a pure sine, with sync, and from each quarter of its phase.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  aclip line -.2, p3, 1.2
  askew line 1.1, p3, -1.1
  a1, async squinewave line:a(173, p3, 61), aclip, askew, 0, p5, p4
  a2 squinewave line:a(p6, p3, 90), 1 - aclip, askew * .5, async, p5, p4
  a3 squinewave line:a(-30, p3, 700), aclip * .7, -askew, mpulse:a(1, .0033)
  outc a1, async, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 .08 -1 0 40
i 1 + .04 -1 4 600
i 1 + . .3 5.5 70
i 1 + .02 .8 4 110
i 1 + . 1.9 99 110
i 1 + . 3.2 4 110
</CsScore>
</CsoundSynthesizer>
