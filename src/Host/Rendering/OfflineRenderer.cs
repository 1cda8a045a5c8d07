using LiveScales.Engine;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Commands;
using LiveScales.Host.Control;
using LiveScales.Host.Workers;
using LiveScales.Osc;
using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Rendering;

internal delegate void AudioSink(AudioBlock block);

/// <summary>Plays a score through the same router, worker and engine as a server, against a simulated clock.</summary>
internal sealed class OfflineRenderer : IOscTransport
{
    public const double LongestSeconds = 24 * 3600;

    /// <summary>How long notes that nothing releases are held past the end of the score.</summary>
    private const double FermataSeconds = 1;

    private readonly Synth synth;
    private readonly SimulatedClock clock;
    private readonly AudioBuffer buffer;
    private (OscPeer Sender, string Cause)? failure;

    public OfflineRenderer(Synth synth, CallContext context, int blockFrames = 512)
    {
        this.synth = synth;
        buffer = new AudioBuffer(AudioBuffer.Stereo, blockFrames);
        clock = new SimulatedClock(synth);
        Router = new Router(new Session(synth, clock));
        Router.Session.Replies.SetRoute(Routes.Local, this);
        Worker = new InlineWorker(Router, context);
    }

    /// <summary>An answer to a query in the score.</summary>
    public event Action<byte[]>? Replied;

    public event Action<string>? Warned;

    public int Channels => buffer.Channels;

    public Router Router { get; }

    public InlineWorker Worker { get; }

    /// <summary>Carries out a message before the score begins, with the rights of the command line.</summary>
    /// <exception cref="InputException">It was refused.</exception>
    public void Prepare(byte[] message)
    {
        Router.Submit(OscMessage.From(message), new Origin(default, Job: JobBoard.Unasked));
        Settle();
        if (failure is var (_, cause))
            throw new InputException(cause);
    }

    /// <param name="score">What to play.</param>
    /// <param name="seconds">Null to go on until the last note dies.</param>
    /// <param name="sink">Takes each block.</param>
    /// <exception cref="InputException">A message of the score was refused.</exception>
    public void Render(IScore score, double? seconds, AudioSink sink)
    {
        var end = clock.FrameAt(seconds ?? LongestSeconds);
        var lastEvent = 0.0;
        while (true)
        {
            lastEvent = PlayDue(score) ? clock.Now : lastEvent;
            var next = Math.Min(score.NextSeconds, Router.Session.Schedule.NextSeconds);
            var isOver = seconds is null && double.IsPositiveInfinity(next);
            if (synth.Frame >= end || (isOver && synth.IsIdle))
                return;
            if (isOver && clock.Now >= lastEvent + FermataSeconds)
                ReleaseForgottenNotes();

            var until = Math.Min(Math.Max(clock.FrameAt(Math.Min(next, LongestSeconds)), synth.Frame + 1), end);
            var block = buffer.First((int)Math.Min(buffer.CapacityFrames, until - synth.Frame));
            synth.Render(block);
            sink(block);
        }
    }

    void IOscTransport.Send(ReadOnlySpan<byte> packet, in OscPeer peer)
    {
        var message = OscMessage.From(packet);
        if (OscData.AddressOf(message) != "/error")
            Replied?.Invoke(packet.ToArray());
        else
            failure ??= (peer, string.Join(": ", OscData.ArgumentsOf(message)));
    }

    /// <returns>Whether there was anything.</returns>
    private bool PlayDue(IScore score)
    {
        for (var played = false; ; played = true)
        {
            Settle();
            if (failure is var (sender, cause))
                throw new InputException($"{score.Locate(sender)}: {cause}");
            if (score.NextSeconds > clock.Now + clock.Lookahead)
                return played;
            score.PlayNext(Router);
        }
    }

    /// <summary>The engine takes each message's commands before the next, so no score can fill its queue.</summary>
    private void Settle()
    {
        do
        {
            Worker.Pump();
            Router.Tick();
            Worker.Pump();
            synth.Drain();
        }
        while (Router.Session.Schedule.NextSeconds <= clock.Now + clock.Lookahead);
    }

    private void ReleaseForgottenNotes()
    {
        if (!synth.HoldsOnlyEndlessNotes)
            return;
        Warned?.Invoke(
            $"Notes that nothing releases were let go at {NumberText.Format(Math.Round(clock.Now, 2))} s. "
            + $"To hold them longer, give --seconds.");
        synth.Schedule(Command.ReleaseAll());
    }
}
