using LiveScales.Engine.Models;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Models.Pulse;
using LiveScales.Engine.Models.Saw;
using LiveScales.Engine.Models.Sine;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Models.Triangle;
using LiveScales.Engine.Parameters;

namespace LiveScales.Engine.Voices;

/// <summary>This is the registry of the voice models that the program has.</summary>
internal static class VoiceModels
{
    /// <summary>A model's place here is the value of <c>voice</c> that chooses it, so a new one goes last.</summary>
    public static readonly ModelRegistry Registry = new(
    [
        new("formant", () => new FormantModel(), typeof(FormantParameters)),
        new("sine", () => new SineModel()),
        new("saw", () => new SawModel()),
        new("loop", () => new LoopModel(), typeof(LoopParameters)),
        new("singer", () => new SingerModel(), typeof(SingerParameters), BorrowsFrom: "formant"),
        new("triangle", () => new TriangleModel()),
        new("pulse", () => new PulseModel(), typeof(PulseParameters)),
    ]);

    public static string[] Names => Registry.Names;

    public static ParameterTable Parameters => Registry.Parameters;

    /// <summary>Gives the value of <c>voice</c> that chooses a model, or -1 if none has exactly that name.</summary>
    public static int NumberOf(string name) => Array.IndexOf(Names, name);
}
