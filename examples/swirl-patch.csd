<Cabbage>
form caption("Swirl") size(440, 130), pluginId("swrl"), guiMode("queue")
rslider bounds(10, 10, 80, 80), channel("rate"), text("Rate"), range(0.02, 8, 0.3, 0.5, 0.01)
rslider bounds(90, 10, 80, 80), channel("centre"), text("Centre"), range(100, 4000, 700, 0.5, 1)
rslider bounds(170, 10, 80, 80), channel("octaves"), text("Octaves"), range(0, 2, 1.25)
rslider bounds(250, 10, 80, 80), channel("feedback"), text("Feedback"), range(-0.9, 0.9, 0.5)
combobox bounds(340, 20, 90, 22), channel("notches"), text("Two", "Three", "Four", "Six"), value(2)
checkbox bounds(340, 55, 90, 18), channel("on"), text("On"), value(1)
combobox bounds(10, 100, 160, 22), channel("preset"), channelType("string"), populate("*.snaps")
</Cabbage>
<CsoundSynthesizer>
<CsOptions>
-n -d
</CsOptions>
<CsInstruments>
; A stereo phaser for Cabbage. The two sides sweep a quarter of a cycle apart.
ksmps = 32
nchnls = 2
0dbfs = 1

giOrders[] fillarray 4, 4, 6, 8, 12

opcode Side, a, akki
  aDry, kCycle, kOn, iOrder xin
  kFrequency = chnget:k("centre") * 2 ^ (chnget:k("octaves") * sin(2 * $M_PI * kCycle))
  kFeedback chnget "feedback"
  aWet phaser1 aDry, kFrequency, iOrder, kFeedback
  xout ntrpol(aDry, aWet * sqrt(1 - kFeedback ^ 2), kOn / 2)
endop

instr 1
  aLeft, aRight ins
  ; With no front end every control is 0, and nobody would ever stop it. So play one second of a saw.
  if chnget:i("notches") == 0 then
    event_i "e", 0, 1
    chnset 700, "centre"
    chnset 1, "on"
    aLeft vco2 0.2, 110
    aRight = aLeft
  endif
  kCycle phasor chnget:k("rate")
  kOn portk chnget:k("on"), 0.005, -1
  if changed2(chnget:k("notches")) == 1 then
    reinit stages
  endif
stages:
  iOrder = giOrders[chnget:i("notches")]
  outs Side(aLeft, kCycle, kOn, iOrder), Side(aRight, kCycle + 0.25, kOn, iOrder)
endin
</CsInstruments>
<CsScore>
i 1 0 z
</CsScore>
</CsoundSynthesizer>
