namespace LiveScales.Midi.Routes;

/// <summary>Holds the open inputs, each under its port number. Only the watcher's thread changes them.</summary>
internal sealed class OpenInputs(IMidiInputListener listener, Action<string> report) : IDisposable
{
    // Numbers 0 and 1 are left for MIDI that comes by OSC and through JACK.
    private const int FirstNumber = 2;
    private const int LastNumber = 15;

    // A new device is off limits until its permissions are set, and another program may let go of one much later.
    private const int FirstRetryMs = 250;
    private const int SlowestRetryMs = 16_000;

    private readonly OpenPort?[] inputs = new OpenPort?[LastNumber + 1];
    private readonly string?[] lastPortNames = new string?[LastNumber + 1];
    private HashSet<string> refusals = [];
    private long retryAtMs;
    private int retryMs = FirstRetryMs;
    private volatile string[] names = [];

    public IReadOnlyList<string> Names => names;

    /// <summary>
    /// Tells whether a port has failed, or one that would not open is due another try. It makes no garbage.
    /// </summary>
    public bool NeedsUpdate() =>
        Array.Exists(inputs, input => input is { Connection.IsBroken: true })
        || (refusals.Count > 0 && Environment.TickCount64 >= retryAtMs);

    /// <summary>Opens the wanted ports, and closes all others.</summary>
    /// <param name="required">Whether to throw if none of them opens.</param>
    public void Update(List<(IMidiRoute Route, MidiPort Port)> wanted, bool required)
    {
        foreach (var input in inputs)
        {
            if (input is null || (!input.Connection.IsBroken && wanted.Exists(input.Is)))
                continue;
            Close(input);
            report($"MIDI input {input.Port.Name} has gone.");
        }

        HashSet<string> refused = [];
        foreach (var source in wanted.Where(source => !Array.Exists(inputs, input => input?.Is(source) == true)))
        {
            try
            {
                Open(source.Route, source.Port);
            }
            catch (IOException error)
            {
                refused.Add($"MIDI input {source.Port.Name} would not open: {error.Message}");
            }
        }

        names = [.. inputs.OfType<OpenPort>().Select(input => input.Port.Name)];
        if (required && names.Length == 0 && refused.Count > 0)
            throw new IOException(refused.First());
        ScheduleRetry(refused);
    }

    public void Dispose()
    {
        foreach (var input in inputs.OfType<OpenPort>())
            Close(input);
        names = [];
    }

    private void ScheduleRetry(HashSet<string> refused)
    {
        var newRefusals = refused.Except(refusals).ToList();
        newRefusals.ForEach(report);
        refusals = refused;
        retryMs = newRefusals.Count > 0 ? FirstRetryMs : Math.Min(2 * retryMs, SlowestRetryMs);
        retryAtMs = Environment.TickCount64 + retryMs;
    }

    private void Open(IMidiRoute route, MidiPort port)
    {
        // The engine keeps volumes, bend ranges and MPE zones by number, and they should stay with their keyboard.
        var number = Enumerable.Range(FirstNumber, LastNumber - FirstNumber + 1)
            .Where(free => inputs[free] is null)
            .OrderByDescending(free => lastPortNames[free] == port.Name)
            .ThenByDescending(free => lastPortNames[free] is null)
            .FirstOrDefault(-1);
        if (number < 0)
            throw new IOException($"{LastNumber - FirstNumber + 1} are open already");
        listener.Opening(number, port.Name);
        var connection = route.OpenInput(port, new InputFeed(number, listener));
        inputs[number] = new OpenPort(number, route, port, connection);
        lastPortNames[number] = port.Name;
        report($"MIDI input {port.Name} is open.");
    }

    private void Close(OpenPort input)
    {
        input.Connection.Dispose();
        inputs[input.Number] = null;
        listener.Closed(input.Number);
    }

    private sealed record OpenPort(int Number, IMidiRoute Route, MidiPort Port, IMidiConnection Connection)
    {
        public bool Is((IMidiRoute Route, MidiPort Port) source) => source.Route == Route && source.Port.Id == Port.Id;
    }
}
