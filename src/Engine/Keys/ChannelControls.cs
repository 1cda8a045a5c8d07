using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>
/// This carries out control changes. A controller's position belongs to its channel, and each note takes from it what
/// the note's part has not mapped to something else.
/// </summary>
[AudioThread]
internal sealed class ChannelControls(KeyboardPorts ports, PartRack parts, VoicePool pool, PortTuner tuner)
{
    public const int EveryChannel = 0xFFFF;

    public void Set(KeyAddress at, Controller controller, int value)
    {
        var channel = ports.ChannelOf(at);
        if (IsMappedByAll(at.Port, at.Channel, controller))
        {
            channel.Neutralise(controller);
            return;
        }

        if (DataEntry.EntersValue(controller))
            EnterValue(at, controller, value);

        switch (controller)
        {
            case Controller.Sostenuto when value >= 64 && (channel.PedalsDown & Pedals.Sostenuto) == 0:
                HoldKeysBySostenuto(at);
                break;
            case Controller.ResetControllers:
                ResetControllers(at);
                break;
            case Controller.AllSoundOff or >= Controller.AllNotesOff:
                EndNotes(at, controller);
                break;
        }

        channel.Set(controller, value);
    }

    /// <summary>
    /// A controller that has just been mapped gives up its hold, or it would return when it was freed.
    /// </summary>
    public void NeutraliseMapped()
    {
        for (var port = 0; port < KeyboardPorts.Count; port++)
        {
            for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
                NeutraliseMapped(port, channel);
        }
    }

    /// <summary>MPE has a channel that enters or leaves a zone start afresh, since its bend changes meaning.</summary>
    public void SetMpeZone(int port, int master, int members)
    {
        var movedChannels = ports[port].SetZone(master, members);
        ResetChannels(port, movedChannels);
    }

    /// <summary>Lifts the keys and resets the controllers of some channels of a port, or of every port.</summary>
    public void ResetChannels(int? onlyPort, int channelMask)
    {
        for (var port = onlyPort ?? 0; port <= (onlyPort ?? KeyboardPorts.Count - 1); port++)
            ports[port].ResetChannels(channelMask);

        foreach (var voice in pool.Held)
        {
            var at = voice.Key.Address;
            if (at.Port == (onlyPort ?? at.Port) && (channelMask >> at.Channel & 1) != 0)
                voice.Key.IsDown = false;
        }
    }

    /// <summary>
    /// Puts a port as it was at the start, but for its MPE zones, which may be a setting of the parts.
    /// </summary>
    public void ResetPort(int port)
    {
        ResetChannels(port, EveryChannel);
        tuner.Reset(port);
        foreach (var channel in ports[port].Channels)
            channel.ResetAllButKeys();

        foreach (var slot in parts.Filled)
            ports[port].SetMono(PartSet.Of(slot), parts[slot]!.Settings.IsMono);
    }

    private void EnterValue(KeyAddress at, Controller controller, int data)
    {
        var port = ports[at.Port];
        var entry = port.Channels[at.Channel].DataEntry;
        switch (entry.Parameter)
        {
            case RegisteredParameter.BendRange:
                var cents = (int)Math.Round(100 * port.BendRangeOf(at.Channel, FirstPartOn(at).Settings));
                port.SetBendRange(at.Channel, entry.ValueAfter(controller, data, cents, fineSteps: 100) / 100.0);
                break;
            case RegisteredParameter.MpeZone when controller == Controller.DataEntry:
                SetMpeZone(at.Port, at.Channel, data);

                // That may have reset this channel, whose sender still takes the parameter to be chosen.
                entry.Choose(RegisteredParameter.MpeZone);
                break;
            default:
                tuner.EnterValue(at.Port, at.Channel, controller, data);
                break;
        }
    }

    private void NeutraliseMapped(int port, int channel)
    {
        var mapped = MappedByAll(port, channel);
        while (mapped != 0)
        {
            ports[port].Channels[channel].Neutralise((Controller)(int)UInt128.TrailingZeroCount(mapped));
            mapped &= mapped - 1;
        }
    }

    private bool IsMappedByAll(int port, int channel, Controller controller) =>
        (MappedByAll(port, channel) >> (int)controller & 1) != 0;

    /// <summary>
    /// Gives the controllers that have their usual meaning in none of the parts that a channel plays.
    /// </summary>
    private UInt128 MappedByAll(int port, int channel)
    {
        var slots = ports.PartsOnChannel(port, channel).Within(parts.Filled);
        var mapped = slots.IsEmpty ? UInt128.Zero : UInt128.MaxValue;
        foreach (var slot in slots)
            mapped &= parts[slot]!.Settings.MappedControllers;

        return mapped;
    }

    private PlayingPart FirstPartOn(KeyAddress at)
    {
        foreach (var slot in ports.PartsOnChannel(at.Port, at.Channel).Within(parts.Filled))
            return parts[slot]!;

        return parts.Main;
    }

    private bool IsReached(Voice voice, KeyAddress sender) =>
        voice.Key.ControlPort == sender.Port && IsChannelReached(voice, sender);

    private bool IsChannelReached(Voice voice, KeyAddress sender) => voice.Key.IsOnKeyboard
        && ports[sender.Port].Reaches(sender.Channel, voice.Key.Address.Channel, voice.Part.Settings);

    private bool IsReached(int channel, KeyAddress sender) =>
        ports[sender.Port].Reaches(sender.Channel, channel, FirstPartOn(sender with { Channel = channel }).Settings);

    private void HoldKeysBySostenuto(KeyAddress sender)
    {
        foreach (var voice in pool.Held)
        {
            if (voice.Key.IsDown && IsReached(voice, sender))
                voice.Key.IsHeldBySostenuto = true;
        }
    }

    private void ResetControllers(KeyAddress sender)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (IsReached(channel, sender))
                ports[sender.Port].Channels[channel].ResetControllers();
        }

        foreach (var voice in pool.Held)
        {
            if (IsReached(voice, sender))
                voice.Key.Pressure = 0;
        }
    }

    /// <summary>All Notes Off lifts the keys and leaves the pedals their due; All Sound Off stops everything.</summary>
    private void EndNotes(KeyAddress sender, Controller mode)
    {
        for (var number = 0; number < MidiPortState.ChannelCount; number++)
        {
            if (!IsReached(number, sender))
                continue;

            var channel = ports[sender.Port].Channels[number];
            channel.LiftAll();
            if (mode is Controller.Mono or Controller.Poly)
                channel.SetMono(PartSet.All, mode == Controller.Mono);
        }

        foreach (var voice in pool.Sounding)
        {
            // The port that pressed a key can always lift it, even if the note follows another's controllers.
            var isOnPort = voice.Key.Address.Port == sender.Port || voice.Key.ControlPort == sender.Port;
            if (!isOnPort || !IsChannelReached(voice, sender))
                continue;

            voice.Key.IsDown = false;
            if (mode == Controller.AllSoundOff)
                pool.Fade(voice);
        }
    }
}
