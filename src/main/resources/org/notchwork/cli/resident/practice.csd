<CsoundSynthesizer>
<CsOptions>
-d
</CsOptions>
<CsInstruments>
; What the resident rehearses: the language, and the opcodes that pieces use most, at the rates at which they use them.
sr = 44100
ksmps = 32
nchnls = 2
0dbfs = 1
#define LEVEL(share) #0.02 * $share#
giSine ftgen 0, 0, 16384, 10, 1
giRich ftgen 0, 0, 4096, 10, 1, 0.5, 0.3, 0.2, 0, 0.1
giCosine ftgen 0, 0, 8192, 11, 1
giRamp ftgen 0, 0, 1025, -7, -1, 512, 0.2, 512, 1
giScratch ftgen 0, 0, 8, -2, 0
gaSend init 0
gaEcho init 0
; A jump keeps an instrument from being rendered in strips.
#ifdef BY_PERIOD
#define PACE #if timeinstk() < 0 kgoto rest
  rest:#
#else
#define PACE ##
#end
#ifndef BRIEF
zakinit 2, 2

opcode Soften, a, ak
  aIn, kGain xin
  xout tanh(aIn) * kGain
endop

opcode Smooth, a, a
  setksmps 1
  aIn xin
  aLast init 0
  aLast = (aLast + aIn) / 2
  xout aLast
endop

instr 1, Oscillators
  $PACE
  iHz = cpspch(p4)
  kGlide line iHz, p3, iHz * 1.5
  aGlide expon iHz, p3, iHz * 2
  kLevel linseg 0, p3 / 4, $LEVEL(1), p3 / 2, ampdb(-40), p3 / 4, 0
  aLevel linseg 0, 0.01, ampdbfs(p5), p3 - 0.02, 0.01, 0.01, 0
  a1 oscil kLevel, kGlide, 1
  a2 oscil aLevel, aGlide, giSine
  a3 oscili kLevel, kGlide, giRich
  a4 oscili aLevel, iHz + a3, giSine
  a5 poscil kLevel, kGlide, giSine
  a6 poscil aLevel, iHz
  a7 poscil3 kLevel, aGlide, giRich
  a8 oscils 0.01, iHz, 0
  a9 oscil3 kLevel, iHz, 2
  kSlow = oscil:k(1, 5, 1) + oscili:k(1, 3, 1) + poscil:k(1, 2) + lfo:k(1, 4, p6)
  aPhase phasor kGlide
  aRead = tablei:a(aPhase, giRamp, 1) + table:a(aPhase, 3, 1) + table3:a(aPhase, 1, 1, 0, 1)
  kRead = table:k(phasor:k(2), 1, 1) + tablei:k(kSlow, 2, 1, 0, 1)
  aFm foscili kLevel, iHz, 1, 2, 3 + kRead, 1
  aSum = a1 + a2 + a3 + a4 + a5 + a6 + a7 + a8 + a9
  outs aSum * 0.5, (aRead * kSlow - aFm) * aLevel
  gaSend = gaSend + aSum * 0.2
endin

instr 2
  kEnvelope madsr 0.01, 0.05, 0.5, 0.02
  aEnvelope expseg 0.001, 0.02, 1, p3, 0.01
  kCutoff expseg 300, p3 / 2, 4000, p3 / 2, 500
  kShape = transeg:k(0, p3, -3, 1) + adsr:k(0.01, 0.02, 0.5, 0.05) + linsegr:k(0, 0.1, 1, 0.02, 0)
  kShape += expon:k(1, p3, 0.1) + linen:k(1, 0.01, p3, 0.05) + port(kEnvelope, 0.01)
  aSaw vco2 $LEVEL(2), cpsmidinn(p4)
  aPulse vco2 0.02, 110 + kShape, 2, 0.3
  aBuzz = buzz(0.01, 110, 20, giSine) + gbuzz(0.01, 220, 10, 1, 0.7, giCosine)
  aString pluck 0.02, 220, 220, 0, 1
  aOld vco 0.01, 110, 1, 0.5, 1
  aNoise = rand:a(0.01) + randi:a(0.01, 900) + randh:a(0.01, 500) + noise(0.01, 0.5) + pinkish(0.01)
  kDrift = randomi:k(0, 1, 9) + randomh:k(0, 1, 9) + randi:k(1, 9) + randh:k(1, 9) + random:k(0, 1) + rand:k(1)
  aIn linen aSaw + aPulse + aBuzz + aString + aOld + aNoise, 0.01, p3, 0.02
  a1 = tone(aIn, kCutoff) + atone(aIn, 500) + reson(aIn, kCutoff, 100, 1)
  a2 = butterlp(aIn, kCutoff) + butterhp(aIn, 300) + butterbp(aIn, kCutoff, 200)
  a3 = moogladder(aIn, kCutoff, 0.4) + moogvcf(aIn, kCutoff, 0.4) + lowpass2(aIn, 900, 3)
  a4 = phaser1(aIn, kCutoff, 6, 0.5) + phaser2(aIn, kCutoff, 1, 4, p5, 1, 0.5)
  aOut balance dcblock(a1 + a2) + dcblock2(a3 + a4), aIn
  aLeft, aRight pan2 clip(aOut, 0, 0.5) * aEnvelope * line:a(1, p3, 0), limit(kDrift, 0, 1)
  outch 1, aLeft * kEnvelope, 2, aRight
  vincr gaSend, aOut
endin

instr 5
  $PACE
  kLevel = madsr:k(0.01, 0.05, 0.5, 0.02) * expsegr:k(0.1, 0.1, 1, 0.02, 0.01) * linen:k(1, 0.01, p3, 0.05)
  kHz = portk(expseg:k(300, p3, 900) + randh:k(9, 9) + randi:k(9, 9), 0.01) + cpsoct(expon:k(5, p3, 6))
  aIn = vco2(0.02, kHz / 4) + buzz(0.01, 110, 20, giSine) + gbuzz(0.01, 220, 10, 1, 0.7, giCosine) + rand:a(0.01)
  aIn += foscil(0.01, kHz, 1, 2, 3, 1) + pluck(0.02, 220, 220, 0, 1) + mpulse(0.1, 0.05) + oscil:a(0.01, kHz, 1)
  a1 = tone(aIn, kHz) + atone(aIn, 500) + reson(aIn, kHz, 100, 1) + butterlp(aIn, kHz) + mode(aIn, kHz, 2)
  a2 = moogladder(aIn, kHz, 0.4) + phaser1(aIn, kHz, p4, 0.5) + phaser2(aIn, kHz, 1, 4, 1, 1, 0.5)
  aOut = ntrpol(balance(a1, aIn), gain(a2, 0.01), 0.5) * interp(kLevel) / (1 + abs(sin(aIn)))
  aLeft, aRight pan2 linen:a(sum(aOut, aIn), 0.01, p3, 0.02) * linseg:a(0, p3, 1), 0.3
  outs aLeft, aRight
  gaEcho += aOut
endin

instr 6
  $PACE
  aLeft, aRight reverbsc gaEcho, gaEcho, 0.7, 8000
  aEcho = reverb(gaEcho, 1) + delay(gaEcho, 0.1) + comb(gaEcho, 0.5, 0.03)
  outch 1, aLeft + aEcho, 2, aRight
  gaEcho = 0
endin

instr 7
  kWalk = rspline:k(0, 1, 2, 9) + loopseg(2, 0, 0, 0, 1, 1, 1, 0) + rnd31:k(1, 0) + lineto(rnd(1), 0.1)
  aOut poscil 0.1, mtof(60 + round(kWalk)) * cent(kWalk) * exp(frac(kWalk) * 0.01)
  denorm aOut
  kLoud = max_k(aOut, metro(30), 1) + downsamp(aOut) + changed(kWalk) + trigger(kWalk, 1, 0) + times:k() + release()
  printf "%f\n", int(timeinsts() * 4), log(2 + pow(kLoud, 2)) + dbfsamp(1)
  schedkwhen metro(4), 0, 0, 10, 0, 0.05
  outs aOut, aOut
endin

instr 8
  again:
  timout 0, 0.2, going
  reinit again
  going:
  kLevel = envlpx:k(0.5, 0.01, 0.2, 0.05, 3, 0.8, 0.01) * linenr:k(1, 0.01, 0.01, 0.01) * oscil1i(0, 1, 0.3, 3)
  rireturn
  kMove = scale(expcurve(abs(jspline:k(0.9, 2, 9)), 4), 0.9, 0.1) + trandom(metro(9), 0, 0.01) + exprand:k(0.001)
  kHz = 200 * semitone(kMove) * octave(samphold:k(kMove, 1)) + delayk(divz(cos(kMove), taninv(kMove), 0), 0.01)
  aIn = dust:a(0.1, kHz) + dust2:a(0.1, kHz) + gauss:a(0.01) + gausstrig:a(0.1, 50, 0.5) + wgpluck2(0.2, 0.1, 110, 0.3, 0.5)
  aIn += fof(0.01, kHz, 700, 0, 60, 0.003, 0.02, 0.007, 20, 1, 3, p3) + hsboscil(0.01, kMove, 0, 220, 1, 3)
  aIn += gbuzz(0.01, kHz, 10, 1, kMove, giCosine) + poscil3(0.01 * a(kLevel), kHz, 1) + grain(0.01, kHz, 50, 0, 9, 0.02, 1, 3, 0.05)
  aReal, aImaginary hilbert mirror(wrap(aIn, -0.1, 0.1), -0.05, 0.05)
  a1 = clfilt(aIn, kHz, 0, 4) + pareq(aIn, kHz, 0.5, 1) + bqrez(aIn, kHz, 2) + lpf18(aIn, kHz, 0.5, 0.1)
  aOut = max(a1, aReal) + min(aImaginary, follow2(aIn, 0.01, 0.1)) + wguide1(aIn, kHz, 3000, 0.5)
  tablew peak(aOut), 0, giScratch
  Sname sprintfk "bus%d", strcmpk(strcatk("a", "b"), "ab")
  chnmix aOut, "bus"
  zawm chnget:a("bus"), 1
  outs zar:a(1) * kLevel, Soften(aOut, kMove) * 50
  chnclear "bus"
  zacl 0, 2
endin

instr 3
  aFile diskin2 "sample.wav", p4, 0, 1
  aPlain soundin "sample.wav"
  fSound pvsanal aFile + aPlain, p5, p5 / 4, p5, 1
  fHigher pvscale fSound, 1.2
  aAgain pvsynth fHigher
  kLoud rms aAgain
  out Soften(aAgain, kLoud > 0.1 ? 0.1 : 0.2), Smooth(aPlain) * 0.1
endin

instr 4
  iSteps[] fillarray 1, 2, 3
  iIndex = 0
  again:
  prints "%d: %f %s\n", iIndex, iSteps[iIndex], sprintf("%5.2f", sqrt(ftlen(giSine)))
  loop_lt iIndex, 1, lenarray(iSteps), again
  print p2, p3
  kCount init 0
  kTick metro 20
  if kTick == 1 && kCount < 3 then
    kCount += 1
    printks "count %d at %.3f\n", 0, kCount, timeinsts()
    event "i", 1, 0, 0.02, 8.00, -40, 0
  elseif kCount > 100 || p3 < 0 then
    turnoff
  else
    kTurns = 0
    while kTurns < 2 do
      kTurns = kTurns + 1
    od
  endif
  printk2 kCount
  printk 0.1, int(kTurns) % 2
  chnset kCount, "count"
  zkw chnget:k("count"), 1
endin

instr 9
  aTap init 0
  aEnd delayr 0.2
  aTap = deltapi(0.05 + oscili:a(0.01, 1)) + deltap3(0.03) + deltap(0.1)
  delayw gaSend + aTap * 0.2
  aEcho = delay(gaSend, 0.1) + vdelay(gaSend, 20 + aTap, 50) + comb(gaSend, 0.5, 0.03) + alpass(gaSend, 0.5, 0.01)
  aLeft, aRight reverbsc gaSend, aEcho, 0.7, 8000
  aNear, aFar freeverb gaSend, aEnd, 0.5, 0.5
  aHall = reverb(gaSend, 1) + nreverb(gaSend, 1, 0.5)
  outs (aLeft + aNear) * 0.2, (aRight + aFar + aHall) * 0.1
  clear gaSend
endin
#end

instr 10
  out oscili:a(0.3, line:k(200, p3, 900), giRich)
endin
</CsInstruments>
<CsScore>
f 1 0 4096 10 1
f 2 0 1024 9 1 1 0 3 0.3 90
f 3 0 513 5 0.01 256 1 256 0.01
#ifdef FIRST
i 10 0 4
#else
t 0 120
i 1 0 0.5 8.01 -40 0
i . + . < -36 1
i . + . [7 + 0.09] . 0
i "Oscillators" 0.25 0.3 8.00 -40 4
i 2 0 0.6 48 1
i 2 0.5 0.6 60 2
i 9 0 1.5
s
{ 2 N
i 4 [$N * 0.2] 0.2
}
i 3 0 0.3 1 1024
i 3 0.3 0.2 0.7 2048
s
i 5 0 1 4
i 5 0.2 1 8
i 6 0 1.2
s
i 7 0 1
i 8 0 1
s
i 10 0 3
#end
e
</CsScore>
</CsoundSynthesizer>
