using System.Runtime.InteropServices;
using static LiveScales.Audio.Jack.LibJack;

namespace LiveScales.Audio.Jack;

/// <summary>A client is a connection to a running JACK server, through which its ports are seen and joined.</summary>
internal sealed unsafe class JackClient : IDisposable
{
    private const int AttemptsToJoin = 4;

    // The MIDI watcher may be looking at ports while the output is closed under it.
    private readonly Lock gate = new();

    /// <exception cref="IOException">JACK is not installed or not running.</exception>
    public JackClient(string name)
    {
        if (!TryLoad())
            throw new IOException("JACK is not installed");

        // Clients of one name share a socket while they join, even on different servers. Two at once can be refused,
        // or get each other's notifications, and then stall the graph and never hear that their server has gone.
        var status = 0;
        using (new CrossProcessLock("livescales-jack", timeout: TimeSpan.FromSeconds(5)))
        {
            for (var tries = 0; Handle == 0 && (status & ServerFailed) == 0 && tries < AttemptsToJoin; tries++)
                Handle = jack_client_open(name, NoStartServer, &status);
        }
        if ((status & ServerFailed) != 0)
            throw new IOException("no JACK server is running");
        if (Handle == 0)
            throw new IOException("the JACK server would not take another client");
    }

    /// <summary>The handle is zero once the client has been closed.</summary>
    public nint Handle { get; private set; }

    public int SampleRate => jack_get_sample_rate(Handle);

    public int BlockFrames => jack_get_buffer_size(Handle);

    public static string NameOf(nint port) => Marshal.PtrToStringUTF8(jack_port_name(port))!;

    public static string ClientOf(string port) => port.Split(':')[0];

    /// <summary>Makes a port of this client.</summary>
    /// <exception cref="IOException">The server has no room for it.</exception>
    public nint Register(string name, string type, nuint direction)
    {
        var port = jack_port_register(Handle, name, type, direction, 0);
        if (port == 0)
            throw new IOException($"the JACK server has no room for the port {name}");
        return port;
    }

    /// <summary>Lists the full names of the server's ports that have this type and all of these flags.</summary>
    public List<string> Ports(string type, nuint flags)
    {
        lock (gate)
        {
            List<string> ports = [];
            var names = Handle == 0 ? null : jack_get_ports(Handle, null, type, flags);
            for (var name = names; name != null && *name != null; name++)
                ports.Add(Marshal.PtrToStringUTF8((nint)(*name))!);
            if (names != null)
                jack_free(names);
            return ports;
        }
    }

    /// <summary>Asks the server a question that changes nothing, and returns once it answers or has gone.</summary>
    public void WaitForServer()
    {
        lock (gate)
        {
            var answer = Handle == 0 ? null : jack_get_uuid_for_client_name(Handle, "system");
            if (answer != null)
                jack_free(answer);
        }
    }

    public bool Connect(string source, string destination)
    {
        const int alreadyConnected = 17;
        lock (gate)
            return Handle != 0 && jack_connect(Handle, source, destination) is 0 or alreadyConnected;
    }

    public void Disconnect(string source, string destination)
    {
        lock (gate)
        {
            if (Handle != 0)
                _ = jack_disconnect(Handle, source, destination);
        }
    }

    public bool IsConnected(string source, nint ownPort)
    {
        lock (gate)
            return Handle != 0 && jack_port_connected_to(ownPort, source) != 0;
    }

    /// <summary>Gives a port's other name. A bridge from ALSA numbers its ports, and names the keyboard here.</summary>
    public string? AliasOf(string name)
    {
        lock (gate)
        {
            var port = Handle == 0 ? 0 : jack_port_by_name(Handle, name);
            if (port == 0)
                return null;
            var size = jack_port_name_size();
            var text = stackalloc byte[2 * size];
            var aliases = stackalloc byte*[] { text, text + size };
            var count = jack_port_get_aliases(port, aliases);
            return count > 0 ? Marshal.PtrToStringUTF8((nint)aliases[count - 1]) : null;
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (Handle != 0)
                _ = jack_client_close(Handle);
            Handle = 0;
        }
    }
}
