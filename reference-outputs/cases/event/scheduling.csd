; Every way to start a note from the orchestra.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

alwayson "Drone", 90
turnon 3, .01

instr 1
  schedule 2, .004, .01, 300
  schedule "Blip", .02, .01, 500
  event_i "i", 2, .03, .01, 700
  scoreline_i {{i 2 .04 .01 250
                i "Blip" .045 .01 350}}
  ktick metro 60, .5
  schedkwhen ktick, .02, 2, 2, .05, .02, 200 + times:k() * 2000
  schedkwhen 1, line:k(.03, p3, .005), 0, 2, 0, .004, 1100
  schedkwhennamed ktick, 0, 0, "Blip", 0, .004, 900
  if timeinstk() == 20 then
    event "i", "Blip", 0, .02, 150
  endif
endin

instr 2, Blip
  out oscili:a(.1, p4)
endin

instr 3
  out a(timeinsts() + tempoval() / 6000)
endin

instr Drone
  out oscili:a(.05, p4)
endin
</CsInstruments>
<CsScore>
i 1 0 .1
e .2
</CsScore>
</CsoundSynthesizer>
