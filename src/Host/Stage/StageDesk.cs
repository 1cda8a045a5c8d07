using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Midi;
using LiveScales.Osc;

namespace LiveScales.Host.Stage;

/// <summary>The host's side of the page. It does nothing until the worker asks, and then makes no garbage.</summary>
/// <param name="output">Gives the output of the moment.</param>
internal sealed class StageDesk(Router router, Func<IAudioOutput> output) : IDisposable
{
    private const int MostPitches = 256;

    private readonly Session session = router.Session;
    private readonly SampleRing ring = new(lingerFrames: Synth.HighestRate / 2);
    private readonly float[] samples = new float[Spectrum.LargestSize];
    private readonly OscWriter writer = new(Schedule.LargestMessageBytes);
    private readonly bool[] heldKeys = new bool[128];

    public RecordDesk Takes { get; } = new(router, output().SampleRate, output().Channels);

    public RecentSenders Senders { get; } = new();

    public MidiInputs? Keyboards { get; set; }

    [AudioThread]
    public void Hear(AudioBlock block)
    {
        Takes.Write(block);
        ring.Write(block);
    }

    /// <summary>Notes which keys the pages hold, in case the worker dies and cannot lift them.</summary>
    public void Hold(ReadOnlySpan<double> keys)
    {
        Array.Clear(heldKeys);
        foreach (var key in keys)
            heldKeys[(int)key] = true;
    }

    /// <summary>The worker has died, and its pages with it.</summary>
    public void Abandon()
    {
        for (var key = 0; key < heldKeys.Length; key++)
        {
            if (heldKeys[key])
                router.Submit(
                    OscMessage.From(writer.Begin("/note/off").Int(key).Finish()), new(default, Job: JobBoard.Unasked));
        }
        Array.Clear(heldKeys);
    }

    /// <summary>Answers with what <see cref="Glimpse"/> reads.</summary>
    public void Show(int ticket, Channel channel, int frames, in OscPeer asker)
    {
        var latest = samples.AsSpan(0, frames);
        writer.Begin(Glimpse.Address).Int(ticket).Int(output().SampleRate)
            .Blob(frames > 0 && ring.TryRead(channel, latest) ? MemoryMarshal.AsBytes(latest) : [])
            .Double(session.Tuning.MorphPosition ?? 1).Text(Takes.Path).Double(Takes.Seconds)
            .Text(output().Description).Tag('[');
        WritePitches();
        writer.Tag(']').Tag('[');
        var names = Keyboards?.Names ?? [];
        for (var index = 0; index < names.Count; index++)
            writer.Text(names[index]);
        Senders.WriteTo(writer.Tag(']').Tag('['));
        session.Replies.Send(writer.Tag(']').Finish(), asker);
    }

    public void Dispose() => Takes.Dispose();

    /// <summary>Read from the voices, so that a note is shown where it is now, after any retuning or bend.</summary>
    private void WritePitches()
    {
        Span<double> pitches = stackalloc double[MostPitches];
        foreach (var hz in pitches[..session.Synth.HeldPitches(pitches)])
            writer.Double(hz);
    }
}
