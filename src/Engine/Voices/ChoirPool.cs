using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The pool owns the choirs, and levels those that sound after each round of probes.</summary>
[AudioThread]
internal sealed class ChoirPool
{
    private readonly VoiceContext context;
    private readonly LinkedList<Choir> sounding = new();
    private readonly LinkedList<Choir> free = new();

    /// <param name="context">What the voices share.</param>
    /// <param name="voiceSlots">How many voices there are. Each may be the last singer of a choir.</param>
    public ChoirPool(VoiceContext context, int voiceSlots)
    {
        this.context = context;
        for (var i = 0; i < voiceSlots; i++)
            free.AddLast(new Choir().ListNode);
    }

    /// <summary>Starts a choir, once its first singer has been given a voice.</summary>
    public Choir Start(int singerCount)
    {
        var choir = free.First!.Value;
        free.Remove(choir.ListNode);
        sounding.AddLast(choir.ListNode);
        context.Renderer.TakesProbes = true;
        choir.Start(singerCount);
        return choir;
    }

    /// <summary>Takes a voice out of its choir, if it has one. A choir ends with its last singer.</summary>
    public void Remove(Voice voice)
    {
        if (voice.Choir is not { } choir)
            return;
        choir.Remove(voice);
        if (!choir.IsEmpty)
            return;
        sounding.Remove(choir.ListNode);
        free.AddLast(choir.ListNode);
        context.Renderer.TakesProbes = sounding.Count > 0;
    }

    public void LevelIfDue()
    {
        var roundFrames = context.Renderer.ProbeGrid.RoundFrames;
        if (sounding.Count == 0 || context.Clock.Now % roundFrames != 0)
            return;
        foreach (var choir in sounding)
            choir.Level(roundFrames, (double)roundFrames / context.Clock.SampleRate);
    }
}
