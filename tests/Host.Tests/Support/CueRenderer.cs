using LiveScales.Engine;
using LiveScales.Host.Rendering;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Cues;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests;

/// <summary>Renders cues through the code that <c>livescales render</c> runs.</summary>
internal sealed class CueRenderer
{
    private readonly OfflineRenderer renderer;
    private readonly List<float> left = [];
    private readonly List<float> right = [];

    public CueRenderer(
        int rate = 48000, int voices = 64, int block = 512, int? lanes = null, Func<string, string>? resolvePath = null)
    {
        Synth = new Synth(rate, voices, lanes);
        var context = new CallContext { Random = new Random(1), ResolvePath = resolvePath ?? (path => path) };
        renderer = new OfflineRenderer(Synth, context, Log, block);
        renderer.Replied += packet => Replies.Add(Reply.From(packet));
    }

    public Synth Synth { get; }

    public RecordedLog Log { get; } = new();

    public List<Reply> Replies { get; } = [];

    public static Sound Render(string cues, double? seconds = null) => new CueRenderer().Play(cues, seconds);

    /// <summary>The answer to the last query among the cues.</summary>
    public static List<object?> Answer(string cues)
    {
        var player = new CueRenderer();
        player.Play(cues, 0);
        return player.Replies[^1].Arguments;
    }

    /// <summary>The answer to the only query among the cues, which is text, in however many parts it came.</summary>
    public static string Text(string cues)
    {
        var player = new CueRenderer();
        player.Play(cues, 0);
        return string.Concat(player.Replies.Select(reply => (string)reply.Arguments[^1]!));
    }

    public Sound Play(string cues, double? seconds = null) =>
        Play(new CueList("test.cues", CueFile.Parse("test.cues", cues)), seconds);

    /// <summary>
    /// Plays the patch at <paramref name="path"/> if that is one, and runs the patterns that the cues start.
    /// </summary>
    public Sound PlayScripted(string path, IScore cues, double? seconds = null) =>
        Play(new ScriptedScore(renderer, cues, path, new Random(1), mustEnd: seconds is null, seed: 1), seconds);

    public Sound Play(IScore score, double? seconds = null)
    {
        renderer.Render(score, seconds, block =>
        {
            left.AddRange(block[0]);
            right.AddRange(block[1]);
        });
        return new Sound([.. left], [.. right], Synth.SampleRate);
    }
}
