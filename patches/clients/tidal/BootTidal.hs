-- Tidal 1.7 to 1.10, playing LiveScales in place of SuperDirt. Choose this as your editor's boot file.
-- Written from the declarations by `livescales reference docs/reference --patches patches`.

:set -fno-warn-orphans -Wno-type-defaults -XMultiParamTypeClasses -XOverloadedStrings
:set prompt ""
:set prompt-cont ""

import Sound.Tidal.Version (tidal_version)

:{
let liveScalesBoot :: [String]
    liveScalesBoot = if version >= [1, 10] then withBootModule else withoutBootModule
      where
        version = map read (words [if c == '.' then ' ' else c | c <- tidal_version]) :: [Int]
        target =
          "let liveScales = superdirtTarget { oName = \"LiveScales\", "
            ++ "oPort = 57130, oBusPort = Just 57130, oLatency = 0.05 }"
        withBootModule =
          [ "import Sound.Tidal.Boot"
          , "default (Rational, Integer, Double, Pattern String)"
          , target
          , "tidalInst <- mkTidalWith [(liveScales, [superdirtShape])] defaultConfig"
          , "instance Tidally where tidal = tidalInst"
          ]
        withoutBootModule =
          [ "import Sound.Tidal.Context"
          , "System.IO.hSetEncoding System.IO.stdout System.IO.utf8"
          , target
          , "tidal <- startTidal liveScales defaultConfig"
          ]
            ++ map ("let " ++) (streamCommands ++ shorthands ++ channels ++ transitions)
            ++ ["default (Pattern String, Integer, Double)"]
        streamCommands =
          [ name ++ " = stream" ++ Data.Char.toUpper initial : rest ++ " tidal"
          | name@(initial : rest) <- words "hush list mute unmute unmuteAll solo unsolo unsoloAll once first"
              ++ words "all nudgeAll resetCycles getcps getnow setI setF setS setR setB"
          ]
        shorthands =
          [ "p = streamReplace tidal"
          , "getState = streamGet tidal"
          , "asap = once"
          , "setcps rate = once (cps rate)"
          , "only action = hush >> action"
          , "panic = only (once (s \"superpanic\"))"
          ]
        channels =
          [ "d" ++ show n ++ " pat = p " ++ show n ++ " (pat" ++ orbitOf n ++ ")" | n <- [1 .. 16 :: Int] ]
        orbitOf n = if n <= 12 then " |< orbit " ++ show (n - 1) else ""
        transitions =
          transitionsOf "" "jump interpolate clutch anticipate"
            ++ transitionsOf "a" "xfadeIn jumpIn jumpIn' jumpMod interpolateIn clutchIn anticipateIn"
            ++ transitionsOf "a" "histpan wait"
            ++ transitionsOf "a b" "jumpMod' waitT mortal"
            ++ [ "xfade i = xfadeIn i 4"
               , "forId i a = transition tidal False (Sound.Tidal.Transition.mortalOverlay a) i"
               ]
        transitionsOf arguments names =
          [ unwords [name, "i", arguments, "= transition tidal True", mixer, arguments, ") i"]
          | name <- words names
          , let mixer = "(Sound.Tidal.Transition." ++ name
          ]
:}

:cmd return (unlines liveScalesBoot)

-- With "# live 1", n is a degree of the server's scale.
let live = pI "live"

-- With # part "bass", that part plays the notes. With s "bass", it plays them in its own voice too.
let part = pS "part"

-- The note parameters have a prefix, so that none hides a function of Tidal's, such as spread.
let liveKey = pF "key"
let liveDegree = pF "degree"
let liveTuningStep = pF "tuningStep"
let liveDetune = pF "detune"
let liveDetuneHz = pF "detuneHz"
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
let liveWidth = pF "width"

:set prompt "tidal> "
