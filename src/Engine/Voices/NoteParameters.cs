using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Voices;

/// <summary>This is the table of every note parameter: the common ones, and then those of each voice model.</summary>
internal static class NoteParameters
{
    public static NoteParameter[] All => Table.All;

    public static string[] Names => Table.Names;

    private static ParameterTable Table => VoiceModels.Parameters;

    /// <summary>Finds a parameter by its name in any letter case, or gives null.</summary>
    public static NoteParameter? Find(ReadOnlySpan<char> name) => Table.Find(name);

    /// <summary>Allocates settings in which nothing is given.</summary>
    public static NoteSettings NewSettings() => new(Table);

    /// <summary>Allocates settings in which every parameter has its default, and the pitch is a key.</summary>
    public static NoteSettings NewDefaults() => Table.NewDefaults();

    /// <summary>
    /// Builds the table as the assembly loads. So nobody sees a parameter that has no place yet, and no declaration
    /// is left for the audio thread to run.
    /// </summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "The assembly is part of one executable, not a library.")]
    internal static void Complete()
    {
        var quoted = Array.ConvertAll(VoiceModels.Names, name => $"`{name}`");
        var summary = $"{string.Join(", ", quoted, 0, quoted.Length - 1)} or {quoted[^1]}.";
        CommonParameters.Voice.Complete(max: quoted.Length - 1, summary);
    }
}
