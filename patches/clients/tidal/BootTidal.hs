-- Tidal 1.10, playing LiveScales in place of SuperDirt. Choose this as your editor's boot file.
-- Written from the declarations by `livescales reference docs/reference --patches patches`.
:set -fno-warn-orphans -Wno-type-defaults -XMultiParamTypeClasses -XOverloadedStrings
:set prompt ""

import Sound.Tidal.Boot

default (Rational, Integer, Double, Pattern String)

let liveScales = superdirtTarget { oName = "LiveScales", oPort = 57130, oBusPort = Just 57130, oLatency = 0.05 }

tidalInst <- mkTidalWith [(liveScales, [superdirtShape])] defaultConfig

instance Tidally where tidal = tidalInst

-- With "# live 1", n is a degree of the server's scale.
let live = pI "live"

-- With # part "bass", that part plays the notes. With s "bass", it plays them in its own voice too.
let part = pS "part"

-- The note parameters have a prefix, so that none hides a function of Tidal's, such as spread.
let liveKey = pF "key"
let liveDegree = pF "degree"
let liveTuningStep = pF "tuningStep"
let liveDetune = pF "detune"
let livePortamento = pF "portamento"
let liveAttack = pF "attack"
let liveDecay = pF "decay"
let liveLevel = pF "level"
let liveRelease = pF "release"
let liveVibrato = pF "vibrato"
let liveVibratoRate = pF "vibratoRate"
let liveUnison = pI "unison"
let liveSpread = pF "spread"
let liveReverb = pF "reverb"
let liveDelay = pF "delay"
let liveLevelEnv = pS "levelEnv"
let liveVowelEnv = pS "vowelEnv"
let livePitchEnv = pS "pitchEnv"
let liveMidiOut = pI "midiOut"
let livePressureSwell = pF "pressureSwell"
let livePart = pS "part"
let liveVowel = pS "vowel"
let liveVowelShift = pF "vowelShift"
let liveRegisterShift = pF "registerShift"
let liveVowelGlide = pF "vowelGlide"
let liveBreath = pF "breath"
let liveBuffer = pI "buffer"
let liveRootFreq = pF "rootFreq"
let liveRate = pF "rate"
let liveStartPos = pF "startPos"
let liveStartLoop = pF "startLoop"
let liveEndLoop = pF "endLoop"
let liveLoopGate = pF "loopGate"
let liveInterpolation = pI "interpolation"
let liveCrossfade = pF "crossfade"
let liveOneShot = pI "oneShot"
let liveOwnSpeed = pI "ownSpeed"
let liveLyric = pS "lyric"
let liveLanguage = pS "language"
let liveHuman = pF "human"
let liveEffort = pF "effort"

:set prompt "tidal> "
:set prompt-cont ""
