using System.Globalization;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.State;
using LiveScales.Theory.Tunings;

namespace LiveScales.Protocol.Tests;

internal static class StateDescription
{
    /// <summary>Lists all that a performer could hear of a state, by way of no serializer and no file.</summary>
    public static List<string> Describe(this InstrumentState state)
    {
        List<string> lines = [$"{state.Settings}"];
        foreach (var address in AddressBook.All)
            lines.AddRange(address.SavedArguments?.Invoke(state).Select(row => Line(address.Address, row)) ?? []);

        foreach (var name in state.Parts.Names.ToArray().Order())
            lines.AddRange(state.Parts.Find(name)!.Describe().Select(line => $"{name}: {line}"));

        return lines;
    }

    private static List<string> Describe(this PartState part)
    {
        var tuning = part.Tuning;
        List<string> lines =
        [
            $"{part.Settings}",
            $"{part.Tuner.OwnAspects}",
            Line("tuning", [tuning.Current.Name.ToString(), tuning.RootKey, tuning.RootHz, tuning.OwnLayout]),
            Line("steps", [.. Enumerable.Range(1, tuning.Current.Size).Select(step => tuning.StepCents(step))]),
            Line("scale", [.. tuning.SoundingScale.Cents]),
            Line("keys", [.. Enumerable.Range(0, Pitch.KeyCount).Select(key => Math.Log2(tuning.KeyHz(key)))]),
        ];
        foreach (var parameter in NoteParameters.All.Where(each => part.NoteDefaults.Has(each)))
            lines.Add(Line(parameter.Name, [part.NoteDefaults[parameter]]));
        foreach (var address in AddressBook.All)
            lines.AddRange(address.SavedPartArguments?.Invoke(part).Select(row => Line(address.Address, row)) ?? []);
        return lines;
    }

    private static string Line(string name, object[] values) =>
        string.Join(' ', [name, .. values.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture))]);
}
