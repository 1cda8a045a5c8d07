using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory.Tunings;

namespace LiveScales.Live.News;

/// <summary>One list of numbers about a part's tuning, as subscribers were last told it.</summary>
internal sealed class TuningNews(
    Topic topic, string address, Func<TuningState, int> countOf, Func<TuningState, int, double> valueOf)
{
    public const string Root = "/news/root";
    public const string Cents = "/news/tuning";
    public const string Keys = "/news/keys";
    public const string Steps = "/news/scale";
    public const string Degrees = "/news/degrees";

    /// <summary>The numbered pieces of a long list have this after their address.</summary>
    public const string PieceSuffix = "/part";

    /// <summary>This leaves room for the numbering, and for an address with the longest name of a part in it.</summary>
    private const int HeadBytes = 160;

    /// <summary>A number takes four bytes and a type tag.</summary>
    private const int MostInAPiece = (MessageLimits.SafeDatagramBytes - HeadBytes) / 5;

    private readonly string pieceAddress = address + PieceSuffix;
    private double[] values = new double[Pitch.KeyCount];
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
        Growth.EnsureLength(ref values, count);
        for (var index = 0; index < count; index++)
        {
            var value = valueOf(tuning, index);
            hasChanged |= value != values[index];
            values[index] = value;
        }
        return hasChanged;
    }

    /// <summary>Sends the list. A long one goes in numbered pieces, as the answer to a query does.</summary>
    public void Send(NewsSender sender, Lease lease)
    {
        var pieces = (count + MostInAPiece - 1) / MostInAPiece;
        for (var piece = 0; piece < pieces; piece++)
        {
            var writer = sender.Begin(lease.PartName, pieces == 1 ? address : pieceAddress);
            if (pieces > 1)
                writer.Int(piece + 1).Int(pieces);
            for (var index = piece * MostInAPiece; index < Math.Min((piece + 1) * MostInAPiece, count); index++)
                writer.Portable(values[index]);
            sender.Send(lease);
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
