using LiveScales.Midi.Routes;

namespace LiveScales.Midi;

/// <summary>Opens the chosen keyboards, and watches for them to be plugged in and out.</summary>
internal sealed class MidiInputs : IDisposable
{
    private const int WatchIntervalMs = 250;

    private readonly ManualResetEventSlim closing = new();
    private readonly OpenInputs inputs;
    private readonly Thread watcher;

    private MidiInputs(
        string choice, IMidiInputListener listener, Action<string> say, Func<IMidiRoute?>? jack, SystemRoutes system)
    {
        inputs = new OpenInputs(listener, say);
        var started = new TaskCompletionSource();
        // CoreMIDI tells only the thread that first used it about new devices, so the first look is taken there too.
        watcher = new Thread(() => Watch(new InputChoice(choice, jack, system.All), system, started))
        {
            Name = "MIDI watcher",
            IsBackground = true,
        };
        watcher.Start();
        started.Task.GetAwaiter().GetResult();
    }

    /// <summary>The ports now open.</summary>
    public IReadOnlyList<string> Names => inputs.Names;

    /// <param name="choice"><c>auto</c>, <c>none</c>, all or part of a name, or the path of a device or FIFO.</param>
    /// <param name="say">Hears of ports that come, go or will not open, on any thread.</param>
    /// <param name="jack">Gives the way in through the JACK output of the moment, if there is one.</param>
    /// <param name="system">Stands in for this system's routes, and is disposed with the result.</param>
    /// <exception cref="IOException">The port that was named is absent or cannot be opened.</exception>
    public static MidiInputs Start(string choice, IMidiInputListener listener, Action<string> say,
        Func<IMidiRoute?>? jack = null, SystemRoutes? system = null) =>
        new(choice, listener, say, jack, system ?? new SystemRoutes());

    /// <summary>Closes every port. The listener hears nothing once this has returned.</summary>
    public void Dispose()
    {
        closing.Set();
        watcher.Join();
    }

    private void Watch(InputChoice choice, SystemRoutes system, TaskCompletionSource started)
    {
        using (system)
        using (inputs)
        {
            var seen = choice.Fingerprint();
            try
            {
                inputs.Update(choice.Find(required: true), required: !choice.IsAuto);
                started.SetResult();
            }
            catch (IOException error)
            {
                started.SetException(error);
                return;
            }

            while (!closing.Wait(WatchIntervalMs))
            {
                // Listing ports makes garbage, so it waits for a sign that there is something to do.
                var now = choice.Fingerprint();
                if (now != seen || inputs.NeedsUpdate())
                    inputs.Update(choice.Find(required: false), required: false);
                seen = now;
            }
        }
    }
}
