using System.Runtime.InteropServices;
using LiveScales.Engine;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using LiveScales.Midi.Routes;
using static LiveScales.Host.Audio.Jack;

namespace LiveScales.Host.Audio;

/// <summary>Plays through a JACK server that is already running, at the server's rate and block size.</summary>
internal sealed unsafe class JackOutput : MeteredOutput
{
    private readonly JackClient client = new(MidiPort.OwnClient);
    private readonly JackMidiPorts midi;
    private readonly nint leftPort;
    private readonly nint rightPort;
    private readonly List<string> speakers;
    private GCHandle<JackOutput> self;

    /// <param name="device">The JACK client to play into, or null for the sound card.</param>
    public JackOutput(string? device)
    {
        try
        {
            SampleRate = jack_get_sample_rate(client.Handle);
            BlockFrames = jack_get_buffer_size(client.Handle);
            speakers = device is null ? client.Ports(AudioType, IsInput | IsPhysical) : InputsOf(device);
            leftPort = client.Register("out_1", AudioType, IsOutput);
            rightPort = client.Register("out_2", AudioType, IsOutput);
            midi = new JackMidiPorts(client);
            MidiRoute = new JackMidiRoute(client, midi.Input);
        }
        catch (IOException)
        {
            client.Dispose();
            throw;
        }
    }

    public override string Description => "JACK";

    public JackMidiRoute MidiRoute { get; }

    protected override void StartDevice()
    {
        Precompiler.Prepare(typeof(JackMidiPorts));
        self = new GCHandle<JackOutput>(this);
        var state = GCHandle<JackOutput>.ToIntPtr(self);
        jack_on_shutdown(client.Handle, &OnShutdown, state);
        if (jack_set_process_callback(client.Handle, &OnProcess, state) != 0
            || jack_set_xrun_callback(client.Handle, &OnXrun, state) != 0
            || jack_set_sample_rate_callback(client.Handle, &OnSampleRate, state) != 0
            || jack_set_port_connect_callback(client.Handle, &OnConnection, state) != 0
            || jack_set_port_registration_callback(client.Handle, &OnRegistration, state) != 0
            || jack_activate(client.Handle) != 0)
            throw new IOException("the JACK server would not start the client");

        if (speakers.Count == 0)
            return;
        client.Connect(JackClient.NameOf(leftPort), speakers[0]);
        client.Connect(JackClient.NameOf(rightPort), speakers[Math.Min(1, speakers.Count - 1)]);
    }

    protected override void CloseDevice()
    {
        // Closing cancels the thread that reported the loss, so give it time to leave managed code.
        if (IsLost)
            Thread.Sleep(100);
        client.Dispose();
        self.Dispose();
    }

    private List<string> InputsOf(string device)
    {
        var inputs = client.Ports(AudioType, IsInput);
        var name = DeviceNames.Find("JACK client", [.. inputs.Select(JackClient.ClientOf).Distinct()], n => n, device);
        return inputs.FindAll(port => JackClient.ClientOf(port) == name);
    }

    [AudioThread]
    private void Process(int frames)
    {
        BlockFrames = frames;
        var source = BeginCallback();
        var left = new Span<float>(jack_port_get_buffer(leftPort, frames), frames);
        var right = new Span<float>(jack_port_get_buffer(rightPort, frames), frames);
        midi.BeginBlock(frames, source);
        if (source is null)
        {
            left.Clear();
            right.Clear();
        }
        else
        {
            source.Render(left, right, midi);
        }

        EndCallback();
    }

    private static JackOutput From(nint state) => GCHandle<JackOutput>.FromIntPtr(state).Target;

    [UnmanagedCallersOnly]
    private static int OnProcess(int frames, nint state)
    {
        From(state).Process(frames);
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int OnXrun(nint state)
    {
        From(state).CountDropout();
        return 0;
    }

    // PipeWire can change its rate under a client. Playing on would be out of tune, so the output must be reopened.
    [UnmanagedCallersOnly]
    private static int OnSampleRate(int rate, nint state)
    {
        if (rate != From(state).SampleRate)
            From(state).MarkLost();
        return 0;
    }

    [UnmanagedCallersOnly]
    private static void OnConnection(uint source, uint destination, int connected, nint state)
    {
        var output = From(state);
        if (connected == 0 && jack_port_by_id(output.client.Handle, destination) == output.midi.Input)
            output.midi.NoteSourceLeft();
    }

    [UnmanagedCallersOnly]
    private static void OnRegistration(uint port, int registered, nint state) =>
        From(state).MidiRoute.NotePortsChanged();

    [UnmanagedCallersOnly]
    private static void OnShutdown(nint state) => From(state).MarkLost();
}
