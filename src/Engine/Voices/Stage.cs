using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;

namespace LiveScales.Engine.Voices;

/// <summary>What all the voices share: the time, the kernel, the tuning and the tables.</summary>
internal sealed class Stage(int sampleRate, LaneBank lanes)
{
    public int SampleRate { get; } = sampleRate;

    public LaneBank Lanes { get; } = lanes;

    /// <summary>The frame about to be rendered.</summary>
    public long Now { get; set; }

    /// <summary>No voice needs tending before this frame.</summary>
    public long NextWake { get; set; }

    public Intonation Intonation { get; } = new() { GlideSeconds = new EngineSettings().GlideSeconds };

    public ParameterSet Changed { get; } = new(VoiceModels.Parameters);

    public VowelTable Vowels { get; } = new();

    public Envelope?[] Envelopes { get; } = [null, .. Enumerable.Range(0, Envelope.Slots).Select(_ => new Envelope())];

    public SampleBuffer?[] Buffers { get; } = new SampleBuffer?[SampleBuffer.Slots];

    public INoteListener? Listener { get; set; }

    public IMidiOutlet? MidiOut { get; set; }

    public long FramesIn(double seconds) => (long)Math.Round(seconds * SampleRate);
}
