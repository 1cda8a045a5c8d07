using LiveScales.Engine.Parameters;
using LiveScales.Protocol.Addresses;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual.Kits;

/// <summary>
/// Writes Tidal's boot file, which defines a function for each note parameter. It is all one file because editors
/// paste it into the interpreter, from where a second file could not be found.
/// </summary>
internal static class TidalBootFile
{
    /// <summary>
    /// Tidal 1.10 has a module with its commands, which earlier versions leave to the boot file. Neither way compiles
    /// under the other version, so both are kept as text, and the interpreter is given the one that suits.
    /// </summary>
    private const string StartUp = """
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
        """;

    /// <summary>The server gives these keys SuperDirt's meaning or none, so Tidal's own words serve.</summary>
    private static readonly NoteParameter[] LeftToTidal =
        [.. DirtAddresses.TranslatedParameters.Except([CommonParameters.Key, CommonParameters.Degree])];

    public static string Write(NoteParameterDescription[] parameters, string notice) => $$"""
        -- Tidal 1.7 to 1.10, playing LiveScales in place of SuperDirt. Choose this as your editor's boot file.
        -- {{notice}}

        :set -fno-warn-orphans -Wno-type-defaults -XMultiParamTypeClasses -XOverloadedStrings
        :set prompt ""
        :set prompt-cont ""

        import Sound.Tidal.Version (tidal_version)

        {{StartUp}}

        -- With "# live 1", n is a degree of the server's scale.
        let live = pI "live"

        -- With # part "bass", that part plays the notes. With s "bass", it plays them in its own voice too.
        let part = pS "part"

        -- The note parameters have a prefix, so that none hides a function of Tidal's, such as spread.
        {{string.Join('\n', parameters.Where(NeedsDefinition).Select(Definition))}}

        :set prompt "tidal> "

        """;

    private static bool NeedsDefinition(NoteParameterDescription parameter) =>
        !LeftToTidal.Any(each => each.Name == parameter.Name);

    private static string Definition(NoteParameterDescription parameter)
    {
        var capitalized = char.ToUpperInvariant(parameter.Name[0]) + parameter.Name[1..];
        return $"let live{capitalized} = {ConstructorOf(parameter)} \"{parameter.Name}\"";
    }

    /// <summary>Names the function with which Tidal makes a control of strings, integers or floats.</summary>
    private static string ConstructorOf(NoteParameterDescription parameter)
    {
        if (parameter.Text || parameter.Choices.Length > 0)
            return "pS";
        return parameter.Whole ? "pI" : "pF";
    }
}
