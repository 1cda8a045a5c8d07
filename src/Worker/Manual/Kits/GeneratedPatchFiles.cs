using LiveScales.Engine.Voices;
using LiveScales.Script.Bindings;
using LiveScales.Worker.Queries;

namespace LiveScales.Worker.Manual.Kits;

/// <summary>
/// Makes the files of the patches folder that repeat the declarations. Editors and client programs read them while no
/// server is running, so they cannot ask <c>note/parameters</c>.
/// </summary>
internal static class GeneratedPatchFiles
{
    /// <summary>This command, run at the root of the repository, writes every generated file.</summary>
    public const string Command = "livescales reference docs/reference --patches patches";

    private const string Notice = $"Written from the declarations by `{Command}`.";
    private const string QuarkFolder = "clients/supercollider/LiveScales";

    /// <summary>Gives the text of each file, by its path within the patches folder.</summary>
    public static Dictionary<string, string> All()
    {
        var parameters = NoteFunctions.Parameters();
        return new Dictionary<string, string>
        {
            ["livescales.d.ts"] = Declarations.Write(NoteParameters.Names),
            [$"{QuarkFolder}/Classes/LiveScalesNames.sc"] = QuarkFiles.NamesClass(parameters, Notice),
            [$"{QuarkFolder}/HelpSource/Classes/LiveScalesNames.schelp"] = QuarkFiles.NamesHelp(parameters, Notice),
            ["clients/tidal/BootTidal.hs"] = TidalBootFile.Write(parameters, Notice),
            ["clients/pd/livescales-parameters.pd"] = PdParameterList.Write(parameters, Notice),
            ["clients/max/livescales-parameters.maxpat"] = MaxParameterList.Write(parameters, Notice),
        };
    }
}
