namespace LiveScales.Testing;

/// <summary>A private PulseAudio with one null sink. Clients find it by its address in PULSE_SERVER.</summary>
internal sealed class PulseServer : IDisposable
{
    public const string SinkDescription = "TestSpeakers";

    private readonly Scratch home = new();
    private readonly OutsideProgram daemon;

    public PulseServer()
    {
        daemon = Start("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no",
            "--realtime=no", "--high-priority=no", "--disable-shm=yes",
            "-L", $"module-native-protocol-unix auth-anonymous=1 socket={home.PathOf("socket")}",
            "-L", "module-null-sink sink_name=sink format=float32le rate=48000 norewinds=1 "
                + $"sink_properties=device.description={SinkDescription}");
        Wait.Until(() => Run("pactl", "list", "sinks").Contains(SinkDescription, StringComparison.Ordinal));
    }

    public string Address => $"unix:{home.PathOf("socket")}";

    public OutsideProgram Start(string program, params string[] arguments) => new(program, arguments,
        ("PULSE_SERVER", Address), ("HOME", home.Folder), ("XDG_RUNTIME_DIR", home.Folder),
        ("XDG_CONFIG_HOME", home.Folder), ("DBUS_SESSION_BUS_ADDRESS", $"unix:path={home.PathOf("no-bus")}"));

    public string Run(string program, params string[] arguments)
    {
        using var client = Start(program, arguments);
        return client.Finish();
    }

    /// <summary>Ends the server under its clients.</summary>
    public void Stop() => daemon.Dispose();

    public void Dispose()
    {
        Stop();
        home.Dispose();
    }
}
