using LiveScales.Engine.Pitch;
using LiveScales.Host.Tunings;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Workers;

/// <summary>
/// The worker's copy of the host's live tuning. The host writes it without garbage whenever it changes.
/// </summary>
/// <param name="Live">What queries see.</param>
/// <param name="File">The tuning file that is playing, if one is.</param>
/// <param name="Map">Likewise the keyboard map.</param>
/// <param name="Mode">Which mode of the scale as it was set, from 1.</param>
/// <param name="Layout">How it lies on the keys.</param>
/// <param name="KeysFollowLayout">No key has a pitch of its own, from a map, a morph or MIDI.</param>
/// <param name="LayoutUnderMap">While a map is playing, the layout that the next tuning will have.</param>
/// <param name="DividedCents">The interval that was divided, if the divisions were not whole.</param>
/// <param name="TakesEveryStep">The scale grows and shrinks with the tuning.</param>
internal sealed record SharedState(
    LiveState Live, string? File, string? Map, int Mode, KeyLayout Layout, bool KeysFollowLayout,
    KeyLayout? LayoutUnderMap, double? DividedCents, bool TakesEveryStep)
{
    public static ReadOnlySpan<byte> Write(LiveTuning tuning, OscWriter writer)
    {
        var current = tuning.Current;
        var scale = tuning.Sounding;
        writer.Begin(Pipe.State).Text(current.Name).Text(current.File).Text(current.Map)
            .Int(tuning.RootKey).Double(tuning.RootHz).Int(tuning.Scale.Mode % scale.Count + 1)
                .Int((int)tuning.Layout).Tag('[');
        for (var step = 1; step <= current.Size; step++)
            writer.Double(tuning.StepCents(step));
        writer.Tag(']').Tag('[');
        foreach (var step in scale.Steps)
            writer.Int(step);
        writer.Tag(']').Tag('[');
        foreach (var cents in scale.Cents)
            writer.Double(cents);
        writer.Tag(']').Tag('[');
        for (var key = 0; key < PitchMap.KeyCount; key++)
            writer.Double(tuning.KeyHz(key));
        return writer.Tag(']').Int(tuning.KeysFollowLayout ? 1 : 0).Int((int)tuning.OwnLayout)
            .Double(current.DividedCents / current.PeriodCents).Int(tuning.Scale.TakesEveryStep ? 1 : 0).Finish();
    }

    public static SharedState Read(OscMessage message)
    {
        var fields = OscData.ArgumentsOf(message);
        double[] List(int index) => [.. ((List<object?>)fields[index]!).Cast<double>()];
        string? Path(int index) => fields[index] is string { Length: > 0 } path ? path : null;
        int Whole(int index) => (int)(double)fields[index]!;

        var live = new LiveState(
            (string)fields[0]!, List(7), Array.ConvertAll(List(8), step => (int)step), List(9),
            Whole(3), (double)fields[4]!,
            Array.ConvertAll(List(10), Theory.Tunings.Pitch.OrUnmapped));
        var layout = (KeyLayout)Whole(6);
        var dividedPeriods = (double)fields[13]!;
        return new SharedState(live, Path(1), Path(2), Whole(5), layout, Whole(11) == 1,
            layout == KeyLayout.Map ? (KeyLayout)Whole(12) : null,
            dividedPeriods == 1 ? null : dividedPeriods * live.PeriodCents, Whole(14) == 1);
    }
}
