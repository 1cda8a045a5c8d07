using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>The keyboard takes MIDI, and the parts' settings that say how it is played.</summary>
[AudioThread]
internal sealed class Keyboard
{
    /// <summary>The keyboard follows these groups of a part's settings.</summary>
    public const PartSettingGroups OwnSettings = PartSettingGroups.Zone | PartSettingGroups.Bend
        | PartSettingGroups.IsMono | PartSettingGroups.MpeChannels | PartSettingGroups.ChannelShift
        | PartSettingGroups.MappedControllers;

    private readonly KeyboardPorts ports = new();
    private readonly EarlyReleases earlyReleases;
    private readonly KeyPlayer keys;
    private readonly ChannelControls controls;
    private readonly MpeZoneSetter mpe;
    private bool hasNewSettings;
    private bool hasNewMappings;

    public Keyboard(PartRack parts, VoicePool pool, NotePlayer player, ParameterTable parameters)
    {
        earlyReleases = player.EarlyReleases;
        keys = new KeyPlayer(ports, parts, pool, player, parameters);
        Tuner = new PortTuner(ports, parts);
        controls = new ChannelControls(ports, parts, pool, Tuner);
        mpe = new MpeZoneSetter(parts, controls);
    }

    public PortTuner Tuner { get; }

    /// <summary>Gives the master of the MPE zone that a channel is a member of. Any thread may ask.</summary>
    public int? MasterOf(int port, int channel) => ports[port].MasterOf(channel);

    /// <summary>Prepares for a note-on or a note-off that is expected at a frame.</summary>
    public void Expect(MidiMessage message, PartSet named, NoteSettings? own, long frame)
    {
        FollowNewSettings();
        var at = new KeyAddress(message.Port, message.Status & 15, message.First);
        if (MidiStatus.StartsNote(message.Status, message.Second))
            keys.ExpectPress(at, named, message.Second, own, frame);
        else
            keys.ExpectLift(at, frame);
    }

    /// <summary>Plays a message.</summary>
    /// <param name="message">The message.</param>
    /// <param name="named">The parts that a key is pressed or lifted in, or none to go by the zones.</param>
    /// <param name="own">Settings that a note-on brings with it.</param>
    /// <param name="arrival">When the message reached the server.</param>
    public void Receive(MidiMessage message, PartSet named, NoteSettings? own, long arrival)
    {
        FollowNewSettings();
        var at = new KeyAddress(message.Port, message.Status & 15, message.First);
        var kind = message.Status & 0xF0;
        switch (kind)
        {
            case MidiStatus.NoteOn when message.Second > 0:
                keys.Press(at, named, message.Second, own, arrival);
                return;
            case MidiStatus.NoteOn or MidiStatus.NoteOff:
                Lift(at, named.IsEmpty ? PartSet.All : named, arrival);
                break;
            case MidiStatus.KeyPressure:
                keys.SetPressure(at, message.Second / 127.0);
                break;
            case MidiStatus.Control:
                controls.Set(at, (Controller)message.First, message.Second);
                break;
            case MidiStatus.ChannelPressure:
                ports.ChannelOf(at).Pressure = message.First / 127.0;
                break;
            case MidiStatus.Bend:
                ports.ChannelOf(at).SetBend(message.Second << 7 | message.First);
                break;
            case MidiStatus.System when message.Status == MidiStatus.Reset:
                controls.ResetPort(at.Port);
                break;
            case MidiStatus.System when message.Status == MidiStatus.Disconnected:
                controls.ResetChannels(at.Port, ChannelControls.EveryChannel);
                break;
            default:
                return;
        }

        var mayReachOtherChannels = kind is MidiStatus.Control or MidiStatus.System;
        keys.UpdateNotes(at.Port, mayReachOtherChannels ? null : at.Channel);
    }

    /// <summary>Sets an offset of some channels' tuning, which their notes follow.</summary>
    public void SetOffset(in OffsetChange change)
    {
        Tuner.SetOffset(change);
        keys.UpdateNotes(change.Port, onlyChannel: null);
    }

    /// <summary>Takes note of a part's changed settings. Its notes follow at <see cref="FollowNewSettings"/>.</summary>
    public void ChangeSettings(PlayingPart part, PartSettingGroups which)
    {
        ports.Zones.Set(part.Slot, part.Settings.Zone);
        for (var port = 0; port < KeyboardPorts.ZonedCount; port++)
            ChangeSettingsOn(port, part, which);

        if (part.Slot != PartSlots.Main)
            ChangeSettingsOn(KeyboardPorts.PortOf(part.Slot), part, which);

        if (which.Has(PartSettingGroups.MpeChannels))
            mpe.NoteSetting(part.Slot);

        hasNewSettings = true;
        hasNewMappings |= which.Has(PartSettingGroups.MappedControllers);
    }

    /// <summary>
    /// Follows all the settings that have changed, in one pass. A change of song brings some for every part, and a
    /// pass for each would take longer than a block lasts.
    /// </summary>
    public void FollowNewSettings()
    {
        if (!hasNewSettings)
            return;

        mpe.Apply();
        if (hasNewMappings)
            controls.NeutraliseMapped();

        keys.UpdateNotes(onlyPort: null, onlyChannel: null);
        hasNewSettings = false;
        hasNewMappings = false;
    }

    /// <summary>Forgets what an earlier part in the slot was told.</summary>
    public void AddPart(int slot)
    {
        ForgetLegato(PartSet.Of(slot));
        for (var port = 0; port < KeyboardPorts.ZonedCount; port++)
            ports[port].SetMono(PartSet.Of(slot), isMono: false);

        ports[KeyboardPorts.PortOf(slot)].ResetAllButKeys();
        hasNewSettings = true;
    }

    public void RemovePart(int slot)
    {
        ports.Zones.Set(slot, null);
        hasNewSettings = true;
    }

    /// <summary>Stops some parts from returning, in mono, to the keys that are down now.</summary>
    public void ForgetLegato(PartSet slots)
    {
        for (var port = 0; port < KeyboardPorts.Count; port++)
            ports[port].ForgetLegato(slots);
    }

    /// <summary>Forgets every key and pedal that is down.</summary>
    public void Reset() => controls.ResetChannels(onlyPort: null, ChannelControls.EveryChannel);

    private void Lift(KeyAddress at, PartSet slots, long arrival)
    {
        var wasDown = keys.Lift(at, slots);
        var owner = KeyboardPorts.OwnerOf(at.Port);

        // The key may have been pressed by a message that named the part in a parameter, and not in its address.
        var withoutPrefix = at with { Port = KeyboardPorts.Messages };
        if (!owner.IsEmpty)
        {
            wasDown |= keys.Lift(withoutPrefix, owner);
            keys.UpdateNotes(KeyboardPorts.Messages, at.Channel);
        }

        if (wasDown)
            return;

        earlyReleases.Remember(EarlyReleases.NumberOf(at), slots, arrival);
        if (!owner.IsEmpty)
            earlyReleases.Remember(EarlyReleases.NumberOf(withoutPrefix), owner, arrival);
    }

    private void ChangeSettingsOn(int port, PlayingPart part, PartSettingGroups which)
    {
        if (which.Has(PartSettingGroups.IsMono))
            ports[port].SetMono(PartSet.Of(part.Slot), part.Settings.IsMono);

        if (!which.Has(PartSettingGroups.Bend))
            return;

        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            var hasOwnRange = ports[port].Channels[channel].BendRange is not null;
            if (hasOwnRange && ports.PartsOnChannel(port, channel).Has(part.Slot))
                ports[port].ForgetWheelRange(channel);
        }
    }
}
