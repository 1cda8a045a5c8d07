using LiveScales.Engine.Voices;
using LiveScales.Protocol.State;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>These functions of the <c>note</c> family describe the engine, so Theory cannot declare them.</summary>
internal static class NoteFunctions
{
    [Function("note/parameters",
        "Every note parameter: name, summary, unit, min, max, usual_max, whole, default, choices, scope, smoothing, "
        + "model, text and read_by.")]
    public static NoteParameterDescription[] Parameters()
    {
        var startingState = new InstrumentState();
        return Array.ConvertAll(NoteParameters.All, parameter => NoteParameterDescription.Of(parameter, startingState));
    }
}
