-- Tidal 1.10, playing LiveScales in place of SuperDirt. Choose this as your editor's boot file.
:set -fno-warn-orphans -Wno-type-defaults -XMultiParamTypeClasses -XOverloadedStrings
:set prompt ""

import Sound.Tidal.Boot

default (Rational, Integer, Double, Pattern String)

let liveScales = superdirtTarget { oName = "LiveScales", oPort = 57130, oBusPort = Just 57130, oLatency = 0.05 }

tidalInst <- mkTidalWith [(liveScales, [superdirtShape])] defaultConfig

instance Tidally where tidal = tidalInst

-- With "# live 1", n is a degree of the server's scale.
let live = pI "live"

:set prompt "tidal> "
:set prompt-cont ""
