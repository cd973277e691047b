<Cabbage>
form caption("Opcodes") size(100, 100), guiMode("queue")
hslider bounds(0, 0, 10, 10), channel("gain"), range(0, 8, 0.5), visible(1)
combobox channel("mode"), text("a", "b", "c"), value(2)
filebutton channel("name"), file("/top/take.wav")
</Cabbage>
<CsoundSynthesizer>
<CsInstruments>
; Must sound as reference-outputs/cases/widget/cabbage.csd, which Csound can render.
sr = 100
ksmps = 1
nchnls = 16
0dbfs = 1
cabbageCreate "hslider", {{channel("made") range(0, 10, 4) text("Made")}}
instr 1
  kTime timeinstk
  cabbageSetValue "gain", kTime, (kTime == 3 ? 1 : 0)
  cabbageSet (kTime == 5 ? 1 : 0), "made", "value", kTime
  cabbageSetValue "name", "/other/b.aif", (kTime == 7 ? 1 : 0)
  cabbageSet (kTime == 8 ? 1 : 0), "gain", "visible(0) text(\"Level\")"
  SIgnored[] fillarray "made"
  if kTime == 10 then
    kRecalled cabbageChannelStateRecall "cabbage.json", SIgnored
    kSaved cabbageChannelStateSave "cabbage.json"
  endif
  kGain, kMoved cabbageGetValue "gain"
  iAtInit = i(kGain) + cabbageGetValue:i("mode")
  kMode, kAtStart cabbageGetValue "mode", 1
  SName, kRenamed cabbageGetValue "name"
  SSliders[] cabbageGetWidgetChannels {{type("hslider")}}
  kBoth[], kEach[] cabbageGetValue SSliders
  kWhich, kAny cabbageChanged SSliders
  SCrossed, kUp cabbageChanged SSliders, 4.5, 0
  kVisible cabbageGet "gain", "visible"
  iRange[] cabbageGet "gain", "range"
  SItems[] cabbageGet "mode", "text"
  kTempo cabbageGet "HOST_BPM"
  SFolder cabbageGetFilePath SName
  SFile cabbageGetFilename SName
  SStem cabbageGetFileNoExtension SName
  SKind cabbageGetFileExtension SName
  kParts = strlenk(SFolder) * 1000 + strlenk(SFile) * 100 + strlenk(SStem) * 10 + strlenk(SKind)
  cabbageSetStateValue "kept", kTime * 2
  kKept cabbageGetStateValue "kept"
  iRestored cabbageHasStateData
  cabbageProfilerStart "a", "b"
  kSpent cabbageProfilerStop "a", "b"
  cabbageProfilerPrint "a", kTime
  cabbageWebSend 1, "web", "a", kTime
  cabbageWebSendArray 1, "web", "a", kBoth
  cabbageWebSendTable "web", "a", -1
  kSeconds chnget "TIME_IN_SECONDS"
  SLetters[] strToArray strRemove("a,x,b", "x,"), ","
  kFixed = iAtInit + iRange[1] * 10 + lenarray(SItems) * 500 * lenarray(SLetters) + iRestored + kRecalled - kSaved
  outc a(kGain), a(kMoved), a(kFixed), a(kAtStart), a(kRenamed), a(kBoth[0]), a(kBoth[1]), a(kEach[1]),
       a(kWhich), a(kAny), a(kUp), a(kVisible), a(kTempo), a(kParts), a(kKept), a(kSeconds)
endin
</CsInstruments>
<CsScore>
i 1 0 0.12
</CsScore>
</CsoundSynthesizer>
