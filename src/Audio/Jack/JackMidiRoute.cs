using LiveScales.Midi.Routes;
using static LiveScales.Audio.Jack.LibJack;

namespace LiveScales.Audio.Jack;

/// <summary>This route connects JACK's MIDI sources to <c>midi_in</c>, which the audio callback reads.</summary>
internal sealed class JackMidiRoute(JackClient client, nint input) : IMidiRoute
{
    private static readonly TimeSpan LongestDisconnection = TimeSpan.FromSeconds(1);

    private readonly string inputName = JackClient.NameOf(input);
    private Task disconnections = Task.CompletedTask;
    private int changes;

    public static List<MidiPort> PortsOf(JackClient client, nuint direction)
    {
        var physical = client.Ports(MidiType, direction | IsPhysical);
        return client.Ports(MidiType, direction).ConvertAll(name => new MidiPort(
            client.AliasOf(name) is { } alias ? $"{name} ({alias})" : name, name, IsHardware: physical.Contains(name)));
    }

    public void OnPortsChanged() => Interlocked.Increment(ref changes);

    public int Fingerprint() => Volatile.Read(ref changes);

    public List<MidiPort> Sources() =>
        PortsOf(client, IsOutput).FindAll(port => JackClient.ClientOf(port.Id) != JackClient.ClientOf(inputName));

    public IMidiConnection OpenInput(MidiPort port, InputFeed feed)
    {
        // A disconnection that was held up must not undo this connection.
        if (!disconnections.Wait(LongestDisconnection) || !client.Connect(port.Id, inputName))
            throw new IOException("JACK would not connect it");
        return new SourceConnection(this, port.Id);
    }

    private bool IsConnected(string source) => client.IsConnected(source, input);

    /// <summary>
    /// Disconnects on another thread, because a frozen server would otherwise hold up the opening of keyboards by other
    /// routes, and the end of the program.
    /// </summary>
    private void Disconnect(string source)
    {
        var isHeldUp = !disconnections.IsCompleted;
        disconnections = disconnections.ContinueWith(
            _ => client.Disconnect(source, inputName),
            CancellationToken.None, TaskContinuationOptions.LongRunning, TaskScheduler.Default);
        if (!isHeldUp)
            disconnections.Wait(LongestDisconnection);
    }

    private sealed class SourceConnection(JackMidiRoute route, string source) : IMidiConnection
    {
        private int checkedAt = route.Fingerprint();
        private bool broken;

        // A source that leaves and returns between two looks is still listed, but no longer connected. This is checked
        // only when ports come or go, so as not to fight a user who pulls the connection in a patchbay.
        public bool IsBroken
        {
            get
            {
                var now = route.Fingerprint();
                if (now != checkedAt && !route.IsConnected(source))
                    broken = true;
                checkedAt = now;
                return broken;
            }
        }

        public void Dispose() => route.Disconnect(source);
    }
}
