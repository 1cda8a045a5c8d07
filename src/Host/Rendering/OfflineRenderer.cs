using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Mixer;
using LiveScales.Live;
using LiveScales.Live.Time;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Rendering;

/// <summary>Takes each block that has been rendered.</summary>
internal delegate void AudioSink(AudioBlock block);

/// <summary>Plays a score through the same instrument, worker and engine as a server, on a simulated clock.</summary>
internal sealed class OfflineRenderer : IOscTransport
{
    /// <summary>How long notes that nothing releases are held past the end of the score.</summary>
    private const double FermataSeconds = 1;

    private readonly Synth synth;
    private readonly ILog log;
    private readonly SimulatedClock clock;
    private readonly AudioBuffer buffer;
    private readonly Queue<(OscPeer Sender, string Doubt)> warnings = new();
    private readonly HashSet<string> printedWarnings = [];
    private (OscPeer Sender, string Cause)? failure;

    public OfflineRenderer(Synth synth, CallContext context, ILog log, int blockFrames = 512)
    {
        this.synth = synth;
        this.log = log;
        buffer = new AudioBuffer(synth.Channels, blockFrames);
        clock = new SimulatedClock(synth);
        Instrument = new LiveInstrument(synth, clock);
        Instrument.Replies.SetRoute(Routes.Local, this);
        Worker = new InlineWorker(Instrument, context, log);
    }

    /// <summary>Raised with each answer to a query in the score.</summary>
    public event Action<byte[]>? Replied;

    public LiveInstrument Instrument { get; }

    public InlineWorker Worker { get; }

    /// <param name="score">What to play.</param>
    /// <param name="seconds">How long to render, or null to go on until the last note dies.</param>
    /// <param name="sink">Takes each block.</param>
    /// <param name="stemSink">Takes the stems of each block. Without it none are rendered.</param>
    /// <exception cref="InputException">A message of the score was refused.</exception>
    public void Render(IScore score, double? seconds, AudioSink sink, AudioSink? stemSink = null)
    {
        var stems = stemSink is null ? null : new AudioBuffer(StemLayout.Channels, buffer.CapacityFrames);
        var end = clock.FrameAt(seconds ?? Cue.LatestSeconds);
        var lastEventSeconds = 0.0;
        while (true)
        {
            if (PlayDue(score))
                lastEventSeconds = clock.Now;
            var nextSeconds = Math.Min(score.NextSeconds, Instrument.NextSeconds);
            var isOver = seconds is null && double.IsPositiveInfinity(nextSeconds);
            if (synth.Frame >= end || (isOver && synth.IsIdle))
                return;
            if (isOver && clock.Now >= lastEventSeconds + FermataSeconds)
                ReleaseEndlessNotes();

            var until = Math.Clamp(clock.FrameAt(Math.Min(nextSeconds, Cue.LatestSeconds)), synth.Frame + 1, end);
            var block = buffer.First((int)Math.Min(buffer.CapacityFrames, until - synth.Frame));
            if (stems is null)
            {
                synth.Render(block);
            }
            else
            {
                synth.Render(block, stems.First(block.Frames));
                stemSink!(stems.First(block.Frames));
            }

            sink(block);
        }
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        var message = OscMessage.From(packet);
        if (OscData.AddressOf(message) == MessageAddress.Error)
            failure ??= (peer, string.Join(": ", OscData.ArgumentsOf(message)));
        else if (MessageAddress.IsWarning(packet))
            warnings.Enqueue((peer, string.Join(": ", OscData.ArgumentsOf(message))));
        else
            Replied?.Invoke(packet.ToArray());
    }

    /// <summary>Plays all that is due at this frame, and says whether there was anything.</summary>
    private bool PlayDue(IScore score)
    {
        var hasPlayed = false;
        while (true)
        {
            RunUntilQuiet();
            PrintWarnings(score);
            if (failure is var (sender, cause))
                throw new InputException($"{score.Locate(sender)}: {cause}");
            if (score.NextSeconds > clock.Now + clock.Lookahead)
                return hasPlayed;
            score.PlayNext(Instrument);
            hasPlayed = true;
        }
    }

    /// <summary>
    /// Prints each warning the first time that it comes, since a pattern may repeat it for every note.
    /// </summary>
    private void PrintWarnings(IScore score)
    {
        while (warnings.TryDequeue(out var warning))
        {
            if (printedWarnings.Add(warning.Doubt))
                log.Warn($"warning: {score.Locate(warning.Sender)}: {warning.Doubt}");
        }
    }

    /// <summary>The engine takes each message's commands before the next, so no score can fill its queue.</summary>
    private void RunUntilQuiet()
    {
        do
        {
            Worker.Pump();
            Instrument.Tick();
            Worker.Pump();
            synth.Drain();
        }
        while (Instrument.NextSeconds <= clock.Now + clock.Lookahead);
    }

    private void ReleaseEndlessNotes()
    {
        if (!synth.HoldsOnlyEndlessNotes)
            return;
        log.Warn(
            $"Notes that nothing releases were let go at {NumberText.Format(Math.Round(clock.Now, 2))} s. "
            + "To hold them longer, give --seconds.");
        synth.Schedule(Command.ReleaseAll());
    }
}
