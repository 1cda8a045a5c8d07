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
    /// <summary>The server gives these keys SuperDirt's meaning or none, so Tidal's own words serve.</summary>
    private static readonly NoteParameter[] LeftToTidal =
        [.. DirtAddresses.TranslatedParameters.Except([CommonParameters.Key, CommonParameters.Degree])];

    public static string Write(NoteParameterDescription[] parameters, string notice) => $$"""
        -- Tidal 1.10, playing LiveScales in place of SuperDirt. Choose this as your editor's boot file.
        -- {{notice}}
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
        {{string.Join('\n', parameters.Where(NeedsDefinition).Select(Definition))}}

        :set prompt "tidal> "
        :set prompt-cont ""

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
