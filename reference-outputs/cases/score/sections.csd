<CsoundSynthesizer>
<CsInstruments>
; Tempo, clock, warp, advance, mute, repeats, marks and loops.
sr = 1000
ksmps = 5
0dbfs = 100
instr 1, 2, Named
  prints "%g at %.4f for %.4f: %.5f %.5f\n", p1, times:i(), p3, p4, p5
  out a(p4 + p5)
endin
instr 4
  prints "%s\n", strget(p4)
endin
</CsInstruments>
<CsScore>
#define BEAT(n) #[$n / 20]#
t 0 120 0.4 480
i 1 0 0.2 1 1
i 1 0.3 0.2 2 1
s
b 0.05
v 2
i 2 0 0.02 3 1
s 0.15
r 2 TIME
i 1 0 $BEAT(1) $TIME 0
s
m chorus
{ 2 A
{ 2 B
i 2 [($A * 2 + $B) / 50] 0.02 $A $B
}
}
s
n chorus
s
q 1 0.02 0
q 1 0.06 1
a 0 0.1 0.1
i 1 0.03 0.02 7 7
i 1 0.07 0.2 8 8
x
i 1 0 1 9 9
s
e
</CsScore>
</CsoundSynthesizer>
