using LiveScales.Engine.Pitch;
using LiveScales.Host.Control;
using LiveScales.Host.Tunings;
using LiveScales.Osc;
using LiveScales.Theory.Tunings;

namespace LiveScales.Host.Clients;

/// <summary>One list of numbers about the live tuning, as subscribers were last told it.</summary>
internal sealed class TuningNews(
    Topic topic, string address, Func<LiveTuning, int> countOf, Func<LiveTuning, int, double> valueOf)
{
    public const string Root = "/news/root";
    public const string Cents = "/news/tuning";
    public const string Keys = "/news/keys";
    public const string Steps = "/news/scale";
    public const string Degrees = "/news/degrees";
    public const string PartSuffix = "/part";

    /// <summary>A number takes four bytes and a type tag.</summary>
    private const int MostInAPart = (Replies.SafeDatagramBytes - 64) / 5;

    private readonly string partAddress = address + PartSuffix;
    private readonly double[] values = new double[Tuning.MaxSteps + 1];
    private int count;

    public Topic Topic => topic;

    public static TuningNews[] All() =>
    [
        new(Topic.Tuning, Root, _ => 2, (live, index) => index == 0 ? live.RootKey : live.RootHz),
        new(Topic.Tuning, Cents, live => live.Current.Size, (live, index) => live.StepCents(index + 1)),
        new(Topic.Tuning, Keys, _ => PitchMap.KeyCount, (live, key) =>
            live.KeyHz(key) is > 0 and var hz ? Math.Min(hz, float.MaxValue) : 0),
        new(Topic.Scale, Steps, live => live.Sounding.Count, (live, degree) => live.Sounding.Steps[degree]),
        new(Topic.Scale, Degrees, live => live.Sounding.Count + 1, (live, degree) =>
            degree < live.Sounding.Count ? live.Sounding.Cents[degree] : live.Sounding.PeriodCents),
    ];

    /// <returns>Whether it has changed.</returns>
    public bool Update(LiveTuning tuning)
    {
        var hasChanged = count != countOf(tuning);
        count = countOf(tuning);
        for (var index = 0; index < count; index++)
        {
            var value = valueOf(tuning, index);
            hasChanged |= value != values[index];
            values[index] = value;
        }
        return hasChanged;
    }

    /// <summary>A long list goes in numbered parts, as the answer to a query does.</summary>
    public void Send(OscWriter writer, Replies replies, in OscPeer subscriber)
    {
        var parts = (count + MostInAPart - 1) / MostInAPart;
        for (var part = 0; part < parts; part++)
        {
            if (parts == 1)
                writer.Begin(address);
            else
                writer.Begin(partAddress).Int(part + 1).Int(parts);
            for (var index = part * MostInAPart; index < Math.Min((part + 1) * MostInAPart, count); index++)
                writer.Portable(values[index]);
            replies.Send(writer.Finish(), subscriber);
        }
    }
}
