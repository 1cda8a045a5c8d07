using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>The context is what all voices share: the time, the lanes, envelopes and listeners.</summary>
[AudioThread]
internal sealed class VoiceContext
{
    public VoiceContext(VoiceClock clock, ParameterTable parameters, VoiceRenderer renderer)
    {
        Clock = clock;
        Parameters = parameters;
        Renderer = renderer;
        ChangedParameters = new ParameterSet(parameters);
        for (var slot = 1; slot < Envelopes.Length; slot++)
            Envelopes[slot] = new Envelope();
    }

    public VoiceClock Clock { get; }

    public ParameterTable Parameters { get; }

    public VoiceRenderer Renderer { get; }

    /// <summary>These are the envelopes that have names. Slot 0 stands for none, and is null.</summary>
    public Envelope?[] Envelopes { get; } = new Envelope?[1 + Envelope.Slots];

    /// <summary>A voice collects its changed parameters in this set, which means nothing between calls.</summary>
    public ParameterSet ChangedParameters { get; }

    public INoteListener? Listener { get; set; }

    public IMidiOutlet? MidiOut { get; set; }

    /// <summary>Gives the lanes of the model that a note's <c>voice</c> names.</summary>
    public ModelLanes ModelOf(NoteSettings note) => Renderer.Models[(int)note[CommonParameters.Voice]];
}
