; Named channels of each rate, and accumulating into globals.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

chn_k "level", 3
chn_a "send", 3
gkExported chnexport "exported", 3
gaSum init 0

instr 1
  chnset p4, "first"
  chnset line:k(0, p3, .5), "level"
  chnset "words", "text"
  chnset oscili:a(.2, 310), "direct"
  chnmix oscili:a(.2, p4), "send"
  vincr gaSum, oscili:a(.1, p4 * 2)
  gkExported = p4 / 1000
  outvalue "shown", p4
endin

instr 2
  Stext chnget "text"
  prints "%s %g %g\n", Stext, chnget:i("first"), chnget:i("never set")
  kshown invalue "level"
  out chnget:a("send") + chnget:a("direct"), gaSum + chnget:k("level") + chnget:k("exported") + kshown
  chnclear "send"
  clear gaSum
endin
</CsInstruments>
<CsScore>
i 1 0 .05 200
i 1 .02 .05 330
i 2 .01 .08
</CsScore>
</CsoundSynthesizer>
