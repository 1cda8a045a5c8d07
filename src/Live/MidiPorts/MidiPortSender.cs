using LiveScales.Live.MidiOut;
using LiveScales.Midi;

namespace LiveScales.Live.MidiPorts;

/// <summary>Sends MIDI out to a named port from a thread of its own, since a port can make it wait.</summary>
internal sealed class MidiPortSender : ITimedMidiOut, IDisposable
{
    private const int RetryMs = 1000;

    private readonly Func<IMidiOutput> open;
    private readonly Func<long> currentFrame;
    private readonly Action<string> warn;
    private readonly Thread thread;
    private volatile MidiOutlet outlet;
    private IMidiOutput? port;
    private long retryAtMs;
    private volatile bool isStopping;

    /// <param name="outlet">Whose bytes to send.</param>
    /// <param name="open">Opens the port, at the start and again after a failure.</param>
    /// <param name="currentFrame">Spreads a block's messages over its length, so that a clock stays even.</param>
    /// <param name="warn">Tells the user.</param>
    /// <exception cref="IOException">The port is absent or cannot be opened.</exception>
    public MidiPortSender(MidiOutlet outlet, Func<IMidiOutput> open, Func<long> currentFrame, Action<string> warn)
    {
        this.outlet = outlet;
        this.open = open;
        this.currentFrame = currentFrame;
        this.warn = warn;
        port = open();
        outlet.HasSender = true;
        thread = new Thread(Run) { Name = "MIDI out", IsBackground = true, Priority = ThreadPriority.AboveNormal };
        thread.Start();
    }

    /// <summary>Moves to a new engine's outlet, which begins by ending what the old one left sounding.</summary>
    public void MoveTo(MidiOutlet next)
    {
        next.HasSender = true;
        next.Restart();
        outlet = next;
    }

    /// <summary>Ends every note, even if the sound device was lost. The audio thread must have stopped.</summary>
    public void Dispose()
    {
        isStopping = true;
        thread.Join();
        outlet.Close();
        outlet.EndBlock(null, outlet.Queue.Frame, 1);
        outlet.Queue.Deliver(this, outlet.Queue.Frame, 1);
        port?.Dispose();
    }

    bool ITimedMidiOut.TrySend(int frameOffset, ReadOnlySpan<byte> message)
    {
        try
        {
            port?.Send(message);
        }
        catch (IOException error)
        {
            warn($"MIDI out: {error.Message}. It will resume when the port does.");
            port!.Dispose();
            port = null;
            retryAtMs = Environment.TickCount64 + RetryMs;
        }
        return true;
    }

    private void Run()
    {
        while (!isStopping)
        {
            outlet.Queue.Deliver(this, currentFrame(), 1);
            if (port is null && Environment.TickCount64 >= retryAtMs)
                Reopen();
            Thread.Sleep(1);
        }
    }

    private void Reopen()
    {
        try
        {
            port = open();
        }
        catch (IOException)
        {
            retryAtMs = Environment.TickCount64 + RetryMs;
            return;
        }
        outlet.Restart();
    }
}
