using LiveScales.Engine.Parts;
using LiveScales.Protocol.Serialization;

namespace LiveScales.Protocol.Pipe;

/// <summary>What the host is doing at one moment, for the page and the spectrum. The host fills the same one.</summary>
internal sealed class MonitorSnapshot : IPipeSerializable
{
    public int Ticket;
    public int SampleRate;
    public int OutputChannels;

    /// <summary>The requested part's place between the previous tuning at 0 and the current one at 1.</summary>
    public double MorphPosition;

    /// <summary>The requested part's next note takes this syllable of its line, counted from 0.</summary>
    public int NextSyllable;

    public double RecordingSeconds;

    /// <summary>The file that is being recorded, or an empty string.</summary>
    public string RecordingPath = "";

    /// <summary>The description of the sound output.</summary>
    public string Output = "";

    /// <summary>The takes are null unless they differ from those that the worker has.</summary>
    public TakeList? Takes;

    /// <summary>The latest samples. There are none if none were asked for, or too few have been kept yet.</summary>
    public List<float> Samples { get; } = [];

    /// <summary>The frequencies of the requested part's notes that are sounding and not yet released.</summary>
    public List<double> NotesHz { get; } = [];

    /// <summary>Each slot has here its part's loudest recent sample, after the fader.</summary>
    public float[] PartPeaks { get; } = new float[PartSlots.Count];

    public List<string> Keyboards { get; } = [];

    public List<SenderActivity> Senders { get; } = [];

    public void Serialize(ref FieldSerializer fields)
    {
        fields.Value(ref Ticket);
        fields.Value(ref SampleRate);
        fields.Value(ref OutputChannels);
        fields.Value(ref MorphPosition);
        fields.Value(ref NextSyllable);
        fields.Value(ref RecordingSeconds);
        fields.Text(ref RecordingPath);
        fields.Text(ref Output);
        fields.List(Samples);
        fields.List(NotesHz);
        fields.Values(PartPeaks.AsSpan());
        fields.Texts(Keyboards);
        fields.List(Senders);
        var hasTakes = Takes is not null;
        fields.Value(ref hasTakes);
        if (!hasTakes)
            return;
        Takes ??= new TakeList();
        Takes.Serialize(ref fields);
    }
}
