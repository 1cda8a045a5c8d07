using System.Runtime.InteropServices;
using LiveScales.Midi;
using static LiveScales.Audio.Pulse.LibPulse;

namespace LiveScales.Audio.Pulse;

/// <summary>
/// A client is a connection to PulseAudio, or to PipeWire's service of that name. One thread at a time may use it,
/// except that any may call <see cref="Wake"/>.
/// </summary>
internal sealed unsafe class PulseClient : IDisposable
{
    private readonly nint loop = pa_mainloop_new();

    private PulseClient() => Context = pa_context_new(pa_mainloop_get_api(loop), "LiveScales");

    public nint Context { get; }

    /// <summary>The library gives this cause for the latest failure.</summary>
    public string LastError => Marshal.PtrToStringUTF8(pa_strerror(pa_context_errno(Context))) ?? "";

    /// <summary>Joins the server, or gives null if the library is not installed or no server is running.</summary>
    public static PulseClient? TryJoin()
    {
        if (!TryLoad())
            return null;
        var client = new PulseClient();
        if (pa_context_connect(client.Context, null, NoAutospawn, null) == 0)
            client.WaitWhile(() => pa_context_get_state(client.Context) < ContextReady);
        if (pa_context_get_state(client.Context) == ContextReady)
            return client;
        client.Dispose();
        return null;
    }

    /// <summary>Finds a sink by all or part of its description, or the default sink for null.</summary>
    /// <exception cref="IOException">There is no such sink.</exception>
    public PulseSink FindSink(string? wanted)
    {
        List<PulseSink> sinks = [];
        using var handle = new GCHandle<List<PulseSink>>(sinks);
        var state = GCHandle<List<PulseSink>>.ToIntPtr(handle);
        var listing = wanted is null
            ? pa_context_get_sink_info_by_name(Context, "@DEFAULT_SINK@", &OnSink, state)
            : pa_context_get_sink_info_list(Context, &OnSink, state);
        if (listing != 0)
        {
            WaitWhile(() => pa_operation_get_state(listing) == OperationRunning);
            pa_operation_unref(listing);
        }

        if (wanted is not null)
            return DeviceNames.Find("sound device", sinks, sink => sink.Description, wanted);
        return sinks.FirstOrDefault() ?? throw new IOException($"there is no sound device (PulseAudio: {LastError})");
    }

    /// <summary>Sends what is waiting, and takes what the server has sent.</summary>
    /// <param name="maySleep">With nothing to do, it sleeps until there is, or <see cref="Wake"/> is called.</param>
    /// <returns>False if the connection can no longer be used.</returns>
    public bool TryExchange(bool maySleep) => pa_mainloop_iterate(loop, block: maySleep ? 1 : 0, null) >= 0;

    /// <summary>Exchanges messages with the server for as long as a condition holds.</summary>
    public void WaitWhile(Func<bool> isPending)
    {
        while (isPending())
        {
            if (!TryExchange(maySleep: true))
                return;
        }
    }

    public void Wake() => pa_mainloop_wakeup(loop);

    /// <summary>Leaves the server, without waiting for it, and so ends any stream.</summary>
    public void Dispose()
    {
        pa_context_disconnect(Context);
        pa_context_unref(Context);
        pa_mainloop_free(loop);
    }

    [UnmanagedCallersOnly]
    private static void OnSink(nint context, SinkInfo* sink, int isLast, nint state)
    {
        if (sink is null)
            return;
        var name = Marshal.PtrToStringUTF8(sink->Name)!;
        var description = Marshal.PtrToStringUTF8(sink->Description) ?? name;
        GCHandle<List<PulseSink>>.FromIntPtr(state).Target.Add(new PulseSink(name, description, sink->Map));
    }
}
