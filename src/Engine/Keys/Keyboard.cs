using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>
/// Turns MIDI into notes. Nothing here counts presses or remembers who owes a release: after every change,
/// <see cref="Settle"/> releases each note that neither a key nor a pedal is holding. So none can stick.
/// </summary>
[AudioThread]
internal sealed class Keyboard
{
    public const int PortCount = 16;

    public const SettingGroups OwnSettings = SettingGroups.Bend | SettingGroups.IsMono | SettingGroups.MpeChannels
        | SettingGroups.ChannelShift | SettingGroups.MappedControllers;

    private const int EveryChannel = 0xFFFF;

    private readonly VoicePool pool;
    private readonly Player player;
    private readonly KeyboardOptions options = new();
    private readonly MidiPortState[] ports;
    private readonly NoteSettings settings = NoteParameters.NewSettings();
    private UInt128 takenControllers;

    public Keyboard(VoicePool pool, Player player)
    {
        this.pool = pool;
        this.player = player;
        ports = [.. Enumerable.Range(0, PortCount).Select(_ => new MidiPortState(options))];
    }

    public void Receive(MidiMessage message, NoteSettings? own, long arrival)
    {
        var (_, status, first, second) = message;
        var at = new KeyAddress(message.Port, status & 15, first);
        var channel = ports[at.Port].Channels[at.Channel];
        switch (status & 0xF0)
        {
            case MidiStatus.NoteOn when second > 0:
                Press(at, second, own, arrival);
                return;
            case MidiStatus.NoteOn or MidiStatus.NoteOff:
                Lift(at, arrival);
                break;
            case MidiStatus.KeyPressure:
                foreach (var voice in pool.Held)
                    voice.Key.Pressure = IsOn(voice, at) ? second / 127.0 : voice.Key.Pressure;
                break;
            case MidiStatus.Control when (takenControllers >> first & 1) == 0:
                Control(at, (Controller)first, second);
                break;
            case MidiStatus.ChannelPressure:
                channel.Pressure = first / 127.0;
                break;
            case MidiStatus.Bend:
                channel.SetBend(second << 7 | first);
                break;
            case MidiStatus.System when status == MidiStatus.Reset:
                LetGo(at.Port, EveryChannel);
                break;
            default:
                return;
        }
        Settle(at.Port, (status & 0xF0) is MidiStatus.Control or MidiStatus.System ? null : at.Channel);
    }

    public void ChangeSettings(in EngineSettings changes, SettingGroups which)
    {
        if ((which & SettingGroups.Bend) != 0)
        {
            options.BendRange = changes.Bend.Range;
            options.BendsAlongScale = changes.Bend.IsAlongScale;
        }
        if ((which & SettingGroups.ChannelShift) != 0)
            options.ChannelShift = changes.ChannelShift;
        UInt128 newlyTaken = 0;
        if ((which & SettingGroups.MappedControllers) != 0)
        {
            newlyTaken = changes.MappedControllers & ~takenControllers;
            takenControllers = changes.MappedControllers;
        }
        for (var port = 0; port < PortCount; port++)
        {
            if ((which & SettingGroups.Bend) != 0)
                ports[port].ForgetWheelRanges();
            if ((which & SettingGroups.MpeChannels) != 0)
                SetZone(port, MidiPortState.LowerMaster, changes.MpeChannels);
            foreach (var channel in ports[port].Channels)
            {
                if ((which & SettingGroups.IsMono) != 0)
                    channel.IsMono = changes.IsMono;
                for (var left = newlyTaken; left != 0; left &= left - 1)
                    channel.Neutralise((Controller)(int)UInt128.TrailingZeroCount(left));
            }
        }
        Settle(null, null);
    }

    /// <summary>Forgets every key and pedal that is down.</summary>
    public void LetGo()
    {
        for (var port = 0; port < PortCount; port++)
            LetGo(port, EveryChannel);
    }

    private static bool IsOn(Voice voice, KeyAddress at) => voice.Key.IsOnKeyboard && voice.Key.Address == at;

    private static bool IsOnChannel(Voice voice, KeyAddress at) => IsOn(voice, at with { Key = voice.Key.Address.Key });

    private bool IsReached(Voice voice, KeyAddress from) => voice.Key is { IsOnKeyboard: true, Address: var at }
        && at.Port == from.Port && ports[at.Port].Reaches(from.Channel, at.Channel);

    private bool IsPlaying(KeyAddress at)
    {
        foreach (var voice in pool.Held)
        {
            if (IsOn(voice, at))
                return true;
        }
        return false;
    }

    private void LetGo(int port, int channelMask)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if ((channelMask >> channel & 1) == 0)
                continue;
            ports[port].Channels[channel].ResetControllers();
            ports[port].Channels[channel].LiftAll();
        }
        foreach (var voice in pool.Held)
            voice.Key.IsDown &= voice.Key.Address.Port != port || (channelMask >> voice.Key.Address.Channel & 1) == 0;
    }

    private void Press(KeyAddress at, int velocity, NoteSettings? own, long arrival)
    {
        if (player.EarlyReleases.Cancels(EarlyReleases.NoteOn(at), arrival))
            return;
        var port = ports[at.Port];
        var channel = port.Channels[at.Channel];
        var legatoFrom = channel.IsMono && channel.LastKeyDown != at.Key ? channel.LastKeyDown : null;
        channel.Press(at.Key);

        // A key has one note: striking it again ends the last, even under a pedal, but inherits its sostenuto.
        var isLegato = false;
        var isCaught = false;
        for (LinkedListNode<Voice>? node = pool.Held.First, next; node is not null; node = next)
        {
            var voice = node.Value;
            next = node.Next;
            if (legatoFrom is { } from && IsOn(voice, at with { Key = from }))
            {
                player.MoveToKey(voice, at.Key, channel.PortamentoSeconds);
                if (own is not null)
                    voice.Change(own, asOwn: true);
                isLegato = true;
            }
            else if (channel.IsMono ? IsOnChannel(voice, at) : IsOn(voice, at))
            {
                isCaught |= voice.Key.IsCaught;
                pool.Release(voice);
            }
        }
        if (isLegato)
            return;

        settings.Clear();
        if (own is not null)
            settings.CopyFrom(own);
        settings[CommonParameters.Velocity] = velocity;
        if (!settings.HasPitch)
            settings[CommonParameters.Key] = at.Key;
        var key = new KeyState { Address = at, IsOnKeyboard = true, IsDown = true, IsCaught = isCaught };
        key.IsSoft = port.PedalsOn(at.Channel).Soft;
        var touch = port.TouchOf(ref key);
        player.Start(settings, key, touch);
    }

    private void Lift(KeyAddress at, long arrival)
    {
        var channel = ports[at.Port].Channels[at.Channel];
        if (!channel.Lift(at.Key))
            player.EarlyReleases.Remember(EarlyReleases.NoteOn(at), arrival);
        // A chord from before mono was chosen already has a voice on each key.
        var returnTo = channel is { IsMono: true, LastKeyDown: { } last } && !IsPlaying(at with { Key = last })
            ? channel.LastKeyDown
            : null;
        foreach (var voice in pool.Held)
        {
            if (!IsOn(voice, at) || !voice.Key.IsDown)
                continue;
            if (returnTo is { } earlier)
                player.MoveToKey(voice, earlier, channel.PortamentoSeconds);
            else
                voice.Key.IsDown = false;
        }
    }

    private void Control(KeyAddress at, Controller controller, int value)
    {
        var port = ports[at.Port];
        var channel = port.Channels[at.Channel];
        switch (controller)
        {
            case Controller.Sostenuto when value >= 64 && !channel.Sostenuto:
                foreach (var voice in pool.Held)
                    voice.Key.IsCaught |= voice.Key.IsDown && IsReached(voice, at);
                break;
            case Controller.DataEntry when channel.Parameter == MidiChannelState.MpeParameter:
                SetZone(at.Port, at.Channel, value);
                // That may have reset this channel, whose sender still takes the parameter to be chosen.
                channel.Parameter = MidiChannelState.MpeParameter;
                break;
            case Controller.DataEntry when channel.Parameter == MidiChannelState.BendRangeParameter:
                port.SetBendRange(at.Channel, value);
                break;
            case Controller.DataEntryFine when channel.Parameter == MidiChannelState.BendRangeParameter:
                port.SetBendRange(at.Channel, Math.Floor(port.BendRangeOf(at.Channel)) + Math.Min(value, 99) / 100.0);
                break;
            case Controller.ResetControllers:
                ResetControllers(at);
                break;
            case Controller.AllSoundOff or >= Controller.AllNotesOff:
                EndNotes(at, atOnce: controller == Controller.AllSoundOff);
                if (controller is Controller.Mono or Controller.Poly)
                    SetMono(at, controller == Controller.Mono);
                break;
        }
        channel.Set(controller, value);
    }

    /// <summary>MPE has a channel that enters or leaves a zone start afresh, since its bend changes meaning.</summary>
    private void SetZone(int port, int master, int members) => LetGo(port, ports[port].SetZone(master, members));

    private void SetMono(KeyAddress at, bool isMono)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (ports[at.Port].Reaches(at.Channel, channel))
                ports[at.Port].Channels[channel].IsMono = isMono;
        }
    }

    private void ResetControllers(KeyAddress at)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (ports[at.Port].Reaches(at.Channel, channel))
                ports[at.Port].Channels[channel].ResetControllers();
        }
        foreach (var voice in pool.Held)
            voice.Key.Pressure = IsReached(voice, at) ? 0 : voice.Key.Pressure;
    }

    /// <summary>All Notes Off lifts the keys and leaves the pedals their due; All Sound Off stops everything.</summary>
    private void EndNotes(KeyAddress at, bool atOnce)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (ports[at.Port].Reaches(at.Channel, channel))
                ports[at.Port].Channels[channel].LiftAll();
        }
        foreach (var voice in pool.Sounding)
        {
            if (!IsReached(voice, at))
                continue;
            voice.Key.IsDown = false;
            if (atOnce)
                pool.Fade(voice);
        }
    }

    /// <summary>Brings the notes into line with the keys, pedals and controllers as they now stand.</summary>
    private void Settle(int? onlyPort, int? onlyChannel)
    {
        foreach (var voice in pool.Sounding)
        {
            ref var key = ref voice.Key;
            if (!key.IsOnKeyboard || (onlyPort ?? key.Address.Port) != key.Address.Port)
                continue;
            var port = ports[key.Address.Port];
            var channel = key.Address.Channel;
            if ((onlyChannel ?? channel) != channel && port.MasterOf(channel) != onlyChannel)
                continue;

            voice.Feel(port.TouchOf(ref key));
            if (voice.Phase != VoicePhase.Held || (key.IsDown && !key.IsCaught))
                continue;
            var pedals = port.PedalsOn(channel);
            key.IsCaught &= pedals.Sostenuto;
            if (!key.IsDown && !key.IsCaught && !pedals.Sustain)
                pool.Release(voice);
        }
    }
}
