using LiveScales.Live.Replying;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.News;

/// <summary>One list of numbers about the live tuning, as subscribers were last told it.</summary>
internal sealed class TuningNews(
    Topic topic, string address, Func<TuningState, int> countOf, Func<TuningState, int, double> valueOf)
{
    public const string Root = "/news/root";
    public const string Cents = "/news/tuning";
    public const string Keys = "/news/keys";
    public const string Steps = "/news/scale";
    public const string Degrees = "/news/degrees";
    public const string PartSuffix = "/part";

    /// <summary>A number takes four bytes and a type tag.</summary>
    private const int MostInAPart = (MessageLimits.SafeDatagramBytes - 64) / 5;

    private readonly string partAddress = address + PartSuffix;
    private readonly double[] values = new double[Tuning.MaxSteps + 1];
    private int count;

    public Topic Topic => topic;

    /// <summary>Makes each of the lists, in the order in which they are sent.</summary>
    public static TuningNews[] CreateAll() =>
    [
        new(Topic.Tuning, Root, _ => 2, (tuning, index) => index == 0 ? tuning.RootKey : tuning.RootHz),
        new(Topic.Tuning, Cents, tuning => tuning.Current.Size, (tuning, index) => tuning.StepCents(index + 1)),
        new(Topic.Tuning, Keys, _ => Pitch.KeyCount, KeyHzOrZero),
        new(Topic.Scale, Steps, tuning => tuning.SoundingScale.Count,
            (tuning, degree) => tuning.SoundingScale.Steps[degree]),
        new(Topic.Scale, Degrees, tuning => tuning.SoundingScale.Count + 1, DegreeOrPeriodCents),
    ];

    /// <summary>Reads the list from the tuning again, and says whether it has changed.</summary>
    public bool Update(TuningState tuning)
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

    /// <summary>Sends the list. A long one goes in numbered parts, as the answer to a query does.</summary>
    public void Send(OscWriter writer, ReplySender replies, in OscPeer subscriber)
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
            replies.Send(writer, subscriber);
        }
    }

    private static double KeyHzOrZero(TuningState tuning, int key)
    {
        var hz = tuning.KeyHz(key);
        return hz > 0 ? Math.Min(hz, float.MaxValue) : 0;
    }

    private static double DegreeOrPeriodCents(TuningState tuning, int degree)
    {
        var scale = tuning.SoundingScale;
        return degree < scale.Count ? scale.Cents[degree] : scale.PeriodCents;
    }
}
