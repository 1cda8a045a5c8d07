using LiveScales.Engine.Keys;
using LiveScales.Engine.Threading;

namespace LiveScales.Live.Callback;

/// <summary>
/// This knows whether one port has chosen a tuning program since its last reset. The engine knows too, but only later,
/// and the host must know at once whether a tuning dump changes what it saves and reports.
/// </summary>
[AudioThread]
internal sealed class ProgramChoices
{
    private readonly DataEntry[] channels =
        [.. Enumerable.Range(0, MidiPortState.ChannelCount).Select(_ => new DataEntry())];

    public bool HasChosen { get; private set; }

    public void Follow(MidiMessage midi)
    {
        if (midi.Status == MidiStatus.Reset)
        {
            HasChosen = false;
            foreach (var channel in channels)
                channel.Choose(RegisteredParameter.None);
        }
        else if ((midi.Status & 0xF0) == MidiStatus.Control)
        {
            var entry = channels[midi.Status & 0x0F];
            entry.Follow((Controller)midi.First, midi.Second);
            HasChosen |= entry.ChoosesProgram((Controller)midi.First);
        }
    }
}
