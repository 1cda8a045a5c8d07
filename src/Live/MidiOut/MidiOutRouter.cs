using LiveScales.Engine;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;
using LiveScales.Midi;

namespace LiveScales.Live.MidiOut;

/// <summary>
/// The router is MIDI out as the engine sees it. It takes each part's notes to the outlet of that part's port. A part
/// that has chosen no destination shares that of <c>main</c>.
/// </summary>
[AudioThread]
internal sealed class MidiOutRouter : IMidiOutlet
{
    private readonly MidiOutSettings?[] chosen = new MidiOutSettings?[PartSlots.Count];

    /// <summary>Each voice has here the port that its note began on, where it must also end.</summary>
    private readonly int[] portsByVoice;

    /// <summary>Makes an outlet for each port, and connects them to the engine.</summary>
    public MidiOutRouter(Synth synth, int ports = 1)
    {
        portsByVoice = new int[synth.VoiceSlots];
        Outlets = new MidiOutlet[ports];
        for (var port = 0; port < ports; port++)
            Outlets[port] = new MidiOutlet(synth.SampleRate, synth.VoiceSlots);

        synth.MidiOut = this;
    }

    public MidiOutlet[] Outlets { get; }

    public void Notice(in NoteEvent note)
    {
        var owner = OwnerOf(note.Part);
        var settings = SettingsOf(owner);
        if (note.Kind != NoteEventKind.Started)
        {
            OutletOf(portsByVoice[note.Slot])?.Follow(note);
            return;
        }

        portsByVoice[note.Slot] = settings.Port;
        OutletOf(settings.Port)?.Start(note, owner, settings);
    }

    public void Send(PartSet parts, ReadOnlySpan<byte> bytes, long frame)
    {
        if (parts.Count > 1)
        {
            foreach (var outlet in Outlets)
                outlet.Send(bytes, frame);

            return;
        }

        foreach (var slot in parts)
            OutletOf(SettingsOf(slot).Port)?.Send(bytes, frame);
    }

    public void Configure(int part, MidiOutSettings? settings, long frame)
    {
        var old = SettingsOf(part);
        var hasLeftPort = settings is null ? chosen[part] is not null : settings.Value.Port != old.Port;
        if (hasLeftPort && OwnerOf(part) == part)
            OutletOf(old.Port)?.Configure(part, old with { Mode = MidiOutMode.Off }, frame);

        chosen[part] = settings;
        if (settings is { } given)
            OutletOf(given.Port)?.Configure(part, given, frame);
    }

    public void RemovePart(int part, long frame)
    {
        chosen[part] = null;
        foreach (var outlet in Outlets)
            outlet.ForgetPart(part);
    }

    public void EndAllNotes(long frame)
    {
        foreach (var outlet in Outlets)
            outlet.EndAllNotes(frame);
    }

    /// <summary>Sends the MIDI of a block that has been rendered. The audio output's own port is the first.</summary>
    public void EndBlock(ITimedMidiOut? port, long start, int frames)
    {
        for (var index = 0; index < Outlets.Length; index++)
            Outlets[index].EndBlock(index == 0 ? port : null, start, frames);
    }

    /// <summary>Ends every note with the next block, and begins no more. Any thread may call it.</summary>
    public void Close()
    {
        foreach (var outlet in Outlets)
            outlet.Close();
    }

    private int OwnerOf(int part) => chosen[part].HasValue ? part : PartSlots.Main;

    private MidiOutSettings SettingsOf(int part) => chosen[OwnerOf(part)] ?? MidiOutSettings.Starting;

    /// <summary>A song may name a port that this rig lacks. Its notes must not reach some other instrument.</summary>
    private MidiOutlet? OutletOf(int port) => port < Outlets.Length ? Outlets[port] : null;
}
