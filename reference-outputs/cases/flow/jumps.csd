; Every goto and counted loop, with labels that are spelt like keywords.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  ilevel = .1
  cigoto p4 > 0, high
  igoto known
high:
  ilevel = .3
known:
  iturn = 0
up:
  ilevel += .01
  loop_lt iturn, 1, 3, up
down:
  ilevel += .001
  loop_ge iturn, 2, 0, down
  kturn = 0
  ksum = 0
again:
  ksum += kturn
  loop_le kturn, 1, timeinstk() % 4, again
back:
  ksum += .5
  loop_gt kturn, 1, 1, back
  ckgoto timeinstk() % 3 == 0, quiet
  out oscili:a(ilevel, 200)
quiet:
  timout .01, .01, do
  out a(ksum / 20)
  kgoto done
do:
  out oscili:a(.2, 700)
  if p4 == 1 goto done
  out a(.05)
done:
endin
</CsInstruments>
<CsScore>
i 1 0 .04 0
i 1 .05 .04 1
</CsScore>
</CsoundSynthesizer>
