using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Voices;

internal enum VoiceKind
{
    Formant,
    Sine,
    Saw,
    Loop,
}

/// <summary>This is the registry of the voice models that the program has.</summary>
internal static class VoiceModels
{
    /// <summary>A model's place among the names is the value of <c>voice</c> that chooses it.</summary>
    public static readonly string[] Names = ["formant", "sine", "saw", "loop"];

    public static readonly ParameterTable Parameters = new(
    [
        ParameterGroup.DeclaredIn(typeof(CommonParameters), null),
        ParameterGroup.DeclaredIn(typeof(FormantParameters), "formant"),
        ParameterGroup.DeclaredIn(typeof(LoopParameters), "loop"),
    ]);

    /// <summary>Gives the value of <c>voice</c> that chooses a model, or -1 if none has exactly that name.</summary>
    public static int NumberOf(string name) => Array.IndexOf(Names, name);
}
