using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.State;

namespace LiveScales.Worker.Queries;

/// <summary>
/// A description is a note parameter as <c>note/parameters</c> gives it. Clients read its JSON, so the names of its
/// fields, units and scopes keep working from release to release.
/// </summary>
/// <param name="Name">The name that messages use.</param>
/// <param name="Summary">What the parameter does, with names between backticks.</param>
/// <param name="Unit">What its number measures, or null for a count, a choice, a place or a share.</param>
/// <param name="Min">The least number that it takes.</param>
/// <param name="Max">The greatest number that it takes.</param>
/// <param name="UsualMax">The number at which a slider for it should end, or null if none is suggested.</param>
/// <param name="Whole">Whether it takes only whole numbers.</param>
/// <param name="Default">Its value at the start: a name if it has choices, or else a number.</param>
/// <param name="Choices">The built-in names that stand for its numbers, from 0.</param>
/// <param name="Scope">When it can be given.</param>
/// <param name="Smoothing">How long a sounding note takes to reach a new value.</param>
/// <param name="Model">The voice model that it belongs to, or null if all share it.</param>
/// <param name="Text">Whether it takes any text. It then has no range, and its default is empty.</param>
/// <param name="ReadBy">The voice models that read it.</param>
internal sealed record NoteParameterDescription(
    string Name, string Summary, ParameterUnit? Unit, double Min, double Max, double? UsualMax, bool Whole,
    object Default, string[] Choices, ParameterScope Scope, Smoothing Smoothing, string? Model, bool Text,
    string[] ReadBy)
{
    public static NoteParameterDescription Of(NoteParameter parameter, InstrumentState state)
    {
        var choices = Array.FindAll(state.ChoicesFor(parameter).ToArray(), name => name != "");
        return new NoteParameterDescription(
            parameter.Name,
            parameter.Summary,
            Unit: parameter.Unit == ParameterUnit.None ? null : parameter.Unit,
            parameter.Min,
            Max: parameter.IsText ? parameter.Min : parameter.Max,
            parameter.UsualMax,
            parameter.IsWhole,
            DefaultOf(parameter, choices),
            choices,
            parameter.Scope,
            // A declaration may spell the other parameter's name in any letter case.
            parameter.Smoothing with { SetBy = parameter.SmoothingParameter?.Name },
            parameter.Model,
            parameter.IsText,
            VoiceModels.Registry.ReadersOf(parameter));
    }

    private static object DefaultOf(NoteParameter parameter, string[] choices)
    {
        if (parameter.IsText)
            return "";
        return choices.Length == 0 ? parameter.Default : choices[(int)parameter.Default];
    }
}
