using System.Runtime.InteropServices;
using LiveScales.Audio.Outputs;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Threading;
using LiveScales.Midi;
using LiveScales.Midi.Routes;
using static LiveScales.Audio.Jack.LibJack;

namespace LiveScales.Audio.Jack;

/// <summary>This output plays through a JACK server that is already running, at its rate and block size.</summary>
internal sealed unsafe class JackOutput : MeteredOutput
{
    private readonly JackClient client = new(MidiPort.OwnClient);
    private readonly JackMidiPorts midi;
    private readonly nint[] ports;
    private readonly AudioBuffer buffer;
    private readonly List<string> speakers;
    private GCHandle<JackOutput> self;

    /// <param name="request">Its device is the JACK client to play into, or null for the sound card.</param>
    /// <param name="notify">Is told of channels past the main pair that have no speaker.</param>
    public JackOutput(AudioRequest request, Action<string> notify)
        : base(request.Channels)
    {
        buffer = new AudioBuffer(Channels, MaxFrames);
        ports = new nint[Channels];
        try
        {
            SampleRate = client.SampleRate;
            BlockFrames = client.BlockFrames;
            speakers = request.Device is { } device ? InputsOf(device) : SoundCardInputs();
            for (var channel = 0; channel < Channels; channel++)
                ports[channel] = client.Register($"out_{channel + 1}", AudioType, IsOutput);
            midi = new JackMidiPorts(client);
            MidiRoute = new JackMidiRoute(client, midi.Input);
        }
        catch (IOException)
        {
            client.Dispose();
            throw;
        }

        if (Channels > Math.Max(AudioBuffer.Stereo, speakers.Count))
        {
            var firstUnconnected = speakers.Count == 1 ? AudioBuffer.Stereo + 1 : speakers.Count + 1;
            notify($"--channels is {Channels}, and the JACK device has only {speakers.Count}, "
                + $"so the ports from out_{firstUnconnected} on are not connected.");
        }
    }

    public override string Description => "JACK";

    public JackMidiRoute MidiRoute { get; }

    public override void WaitForServer() => client.WaitForServer();

    protected override void StartDevice()
    {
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

        ConnectSpeakers();
    }

    protected override void CloseDevice()
    {
        // Closing cancels the thread that reported the loss, so give it time to leave managed code.
        if (IsLost)
            Thread.Sleep(100);
        client.Dispose();
        self.Dispose();
    }

    /// <summary>
    /// Connects each port to the speaker of its number. A lone speaker takes both sides of the main pair; a further
    /// channel with no speaker stays unconnected, since it may carry a click that the audience must not hear.
    /// </summary>
    private void ConnectSpeakers()
    {
        for (var channel = 0; channel < Math.Min(Channels, speakers.Count); channel++)
            client.Connect(JackClient.NameOf(ports[channel]), speakers[channel]);
        if (speakers.Count == 1 && Channels > 1)
            client.Connect(JackClient.NameOf(ports[1]), speakers[0]);
    }

    /// <summary>
    /// Lists the playback ports of the first sound card. PipeWire shows every card at once, and a further channel must
    /// not spill from the interface into the laptop's speakers.
    /// </summary>
    private List<string> SoundCardInputs()
    {
        var inputs = client.Ports(AudioType, IsInput | IsPhysical);
        var further = inputs.Skip(AudioBuffer.Stereo)
            .Where(port => JackClient.ClientOf(port) == JackClient.ClientOf(inputs[0]));
        return [.. inputs.Take(AudioBuffer.Stereo), .. further];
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
        midi.BeginBlock(frames, source);
        for (var done = 0; done < frames; done += MaxFrames)
        {
            var output = buffer.First(Math.Min(MaxFrames, frames - done));
            midi.BeginPiece(done);
            if (source is null)
                output.Clear();
            else
                source.Render(new CallbackBlock { Output = output, StartSeconds = NowSeconds, MidiOut = midi });
            for (var channel = 0; channel < Channels; channel++)
                output[channel].CopyTo(new Span<float>(jack_port_get_buffer(ports[channel], frames), frames)[done..]);
        }

        EndCallback();
    }

    private static JackOutput OutputOf(nint state) => GCHandle<JackOutput>.FromIntPtr(state).Target;

    [AudioThread]
    [UnmanagedCallersOnly]
    private static int OnProcess(int frames, nint state)
    {
        OutputOf(state).Process(frames);
        return 0;
    }

    [UnmanagedCallersOnly]
    private static int OnXrun(nint state)
    {
        OutputOf(state).CountDropout();
        return 0;
    }

    // PipeWire can change its rate under a client. Playing on would be out of tune, so the output must be reopened.
    [UnmanagedCallersOnly]
    private static int OnSampleRate(int rate, nint state)
    {
        if (rate != OutputOf(state).SampleRate)
            OutputOf(state).MarkLost();
        return 0;
    }

    [UnmanagedCallersOnly]
    private static void OnConnection(uint source, uint destination, int connected, nint state)
    {
        var output = OutputOf(state);
        if (connected == 0 && jack_port_by_id(output.client.Handle, destination) == output.midi.Input)
            output.midi.OnSourceDisconnected();
    }

    [UnmanagedCallersOnly]
    private static void OnRegistration(uint port, int registered, nint state) =>
        OutputOf(state).MidiRoute.OnPortsChanged();

    [UnmanagedCallersOnly]
    private static void OnShutdown(nint state) => OutputOf(state).MarkLost();
}
