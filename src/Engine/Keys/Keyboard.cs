using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>
/// The keyboard turns MIDI into notes. Nothing here counts presses or remembers who owes a release: after every change,
/// <see cref="UpdateNotes"/> releases each note that neither a key nor a pedal is holding. So none can stick.
/// </summary>
[AudioThread]
internal sealed class Keyboard
{
    public const int PortCount = 16;

    /// <summary>The keyboard follows these groups of the engine's settings.</summary>
    public const SettingGroups OwnSettings = SettingGroups.Bend | SettingGroups.IsMono | SettingGroups.MpeChannels
        | SettingGroups.ChannelShift | SettingGroups.MappedControllers;

    private const int EveryChannel = 0xFFFF;

    private readonly VoicePool pool;
    private readonly NotePlayer player;
    private readonly NoteSettings pressedNote;
    private readonly KeyboardOptions options = new();
    private readonly MidiPortState[] ports = new MidiPortState[PortCount];
    private UInt128 mappedControllers;

    public Keyboard(VoicePool pool, NotePlayer player, ParameterTable parameters, in EngineSettings settings)
    {
        this.pool = pool;
        this.player = player;
        pressedNote = new NoteSettings(parameters);
        for (var port = 0; port < PortCount; port++)
            ports[port] = new MidiPortState(options);
        ChangeSettings(settings, OwnSettings);
    }

    /// <summary>Plays a message. A note-on may bring settings of its own.</summary>
    public void Receive(MidiMessage message, NoteSettings? own, long arrival)
    {
        var at = new KeyAddress(message.Port, message.Status & 15, message.First);
        var kind = message.Status & 0xF0;
        switch (kind)
        {
            case MidiStatus.NoteOn when message.Second > 0:
                Press(at, message.Second, own, arrival);
                return;
            case MidiStatus.NoteOn or MidiStatus.NoteOff:
                Lift(at, arrival);
                break;
            case MidiStatus.KeyPressure:
                SetKeyPressure(at, message.Second / 127.0);
                break;
            case MidiStatus.Control when (mappedControllers >> message.First & 1) == 0:
                SetController(at, (Controller)message.First, message.Second);
                break;
            case MidiStatus.ChannelPressure:
                ChannelOf(at).Pressure = message.First / 127.0;
                break;
            case MidiStatus.Bend:
                ChannelOf(at).SetBend(message.Second << 7 | message.First);
                break;
            case MidiStatus.System when message.Status == MidiStatus.Reset:
                ResetChannels(at.Port, EveryChannel);
                break;
            default:
                return;
        }
        var mayReachOtherChannels = kind is MidiStatus.Control or MidiStatus.System;
        UpdateNotes(at.Port, mayReachOtherChannels ? null : at.Channel);
    }

    public void ChangeSettings(in EngineSettings settings, SettingGroups which)
    {
        if ((which & SettingGroups.Bend) != 0)
            SetBend(settings.Bend);
        if ((which & SettingGroups.IsMono) != 0)
            SetMonoEverywhere(settings.IsMono);
        if ((which & SettingGroups.MpeChannels) != 0)
        {
            for (var port = 0; port < PortCount; port++)
                SetZone(port, MidiPortState.LowerMaster, settings.MpeChannels);
        }
        if ((which & SettingGroups.ChannelShift) != 0)
            options.ChannelShift = settings.ChannelShift;
        if ((which & SettingGroups.MappedControllers) != 0)
            SetMappedControllers(settings.MappedControllers);
        UpdateNotes(onlyPort: null, onlyChannel: null);
    }

    /// <summary>Forgets every key and pedal that is down.</summary>
    public void Reset()
    {
        for (var port = 0; port < PortCount; port++)
            ResetChannels(port, EveryChannel);
    }

    private static bool IsOnKey(Voice voice, KeyAddress at) =>
        voice.Key.IsOnKeyboard && voice.Key.Address.IsSameKeyAs(at);

    private static bool IsOnChannel(Voice voice, KeyAddress at) =>
        voice.Key.IsOnKeyboard && voice.Key.Address.IsSameChannelAs(at);

    private MidiChannelState ChannelOf(KeyAddress at) => ports[at.Port].Channels[at.Channel];

    private bool IsReached(Voice voice, KeyAddress from)
    {
        var at = voice.Key.Address;
        return voice.Key.IsOnKeyboard && at.Port == from.Port && ports[at.Port].Reaches(from.Channel, at.Channel);
    }

    private bool HasHeldNote(KeyAddress at)
    {
        foreach (var voice in pool.Held)
        {
            if (IsOnKey(voice, at))
                return true;
        }
        return false;
    }

    private void Press(KeyAddress at, int velocity, NoteSettings? own, long arrival)
    {
        if (player.EarlyReleases.TryTake(EarlyReleases.NumberOf(at), arrival))
            return;
        var channel = ChannelOf(at);
        var legatoFrom = channel.IsMono && channel.LastKeyDown != at.Key ? channel.LastKeyDown : null;
        channel.Press(at.Key);

        // A key has one note: striking it again ends the last, even under a pedal, but inherits its sostenuto.
        var isLegato = false;
        var isHeldBySostenuto = false;
        var node = pool.Held.First;
        while (node is not null)
        {
            var voice = node.Value;
            node = node.Next;
            if (!IsOnChannel(voice, at))
                continue;
            if (voice.Key.Address.Key == legatoFrom)
            {
                player.MoveToKey(voice, at.Key, channel.PortamentoSeconds);
                if (own is not null)
                    voice.Change(own, asOwn: true);
                isLegato = true;
            }
            else if (channel.IsMono || voice.Key.Address.Key == at.Key)
            {
                isHeldBySostenuto |= voice.Key.IsHeldBySostenuto;
                pool.Release(voice);
            }
        }
        if (!isLegato)
            StartNote(at, velocity, own, isHeldBySostenuto);
    }

    private void StartNote(KeyAddress at, int velocity, NoteSettings? own, bool isHeldBySostenuto)
    {
        if (own is null)
            pressedNote.Clear();
        else
            pressedNote.CopyFrom(own);
        pressedNote[CommonParameters.Velocity] = velocity;
        if (!pressedNote.HasPitch)
            pressedNote[CommonParameters.Key] = at.Key;

        var port = ports[at.Port];
        var key = new KeyState
        {
            Address = at,
            IsOnKeyboard = true,
            IsDown = true,
            IsHeldBySostenuto = isHeldBySostenuto,
            IsSoft = (port.PedalsOn(at.Channel) & Pedals.Soft) != 0,
        };
        port.FollowFinger(ref key);
        player.Start(pressedNote, key, port.ExpressionOf(key));
    }

    private void Lift(KeyAddress at, long arrival)
    {
        var channel = ChannelOf(at);
        var wasDown = channel.Lift(at.Key);
        if (!wasDown)
            player.EarlyReleases.Remember(EarlyReleases.NumberOf(at), arrival);
        var returnTo = channel.IsMono ? channel.LastKeyDown : null;
        // A chord from before mono was chosen already has a voice on each key.
        if (returnTo is { } last && HasHeldNote(at with { Key = last }))
            returnTo = null;
        foreach (var voice in pool.Held)
        {
            if (!IsOnKey(voice, at) || !voice.Key.IsDown)
                continue;
            if (returnTo is { } earlier)
                player.MoveToKey(voice, earlier, channel.PortamentoSeconds);
            else
                voice.Key.IsDown = false;
        }
    }

    private void SetKeyPressure(KeyAddress at, double pressure)
    {
        foreach (var voice in pool.Held)
        {
            if (IsOnKey(voice, at))
                voice.Key.Pressure = pressure;
        }
    }

    private void SetController(KeyAddress at, Controller controller, int value)
    {
        var port = ports[at.Port];
        var channel = port.Channels[at.Channel];
        switch (controller)
        {
            case Controller.Sostenuto when value >= 64 && (channel.Pedals & Pedals.Sostenuto) == 0:
                HoldKeysBySostenuto(at);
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

    private void HoldKeysBySostenuto(KeyAddress from)
    {
        foreach (var voice in pool.Held)
        {
            if (voice.Key.IsDown && IsReached(voice, from))
                voice.Key.IsHeldBySostenuto = true;
        }
    }

    private void SetBend(BendSettings bend)
    {
        options.Bend = bend;
        foreach (var port in ports)
            port.ForgetWheelRanges();
    }

    /// <summary>A controller that has just been mapped gives up its hold, or a pedal could never be lifted.</summary>
    private void SetMappedControllers(UInt128 mapped)
    {
        var newlyMapped = mapped & ~mappedControllers;
        mappedControllers = mapped;
        for (var controller = 0; controller < 128; controller++)
        {
            if ((newlyMapped >> controller & 1) != 0)
                NeutraliseEverywhere((Controller)controller);
        }
    }

    private void NeutraliseEverywhere(Controller controller)
    {
        foreach (var port in ports)
        {
            foreach (var channel in port.Channels)
                channel.Neutralise(controller);
        }
    }

    /// <summary>MPE has a channel that enters or leaves a zone start afresh, since its bend changes meaning.</summary>
    private void SetZone(int port, int master, int members)
    {
        var movedChannels = ports[port].SetZone(master, members);
        ResetChannels(port, movedChannels);
    }

    private void SetMonoEverywhere(bool isMono)
    {
        foreach (var port in ports)
        {
            foreach (var channel in port.Channels)
                channel.IsMono = isMono;
        }
    }

    private void SetMono(KeyAddress from, bool isMono)
    {
        var port = ports[from.Port];
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (port.Reaches(from.Channel, channel))
                port.Channels[channel].IsMono = isMono;
        }
    }

    /// <summary>Lifts the keys and resets the controllers of some channels of a port.</summary>
    private void ResetChannels(int port, int channelMask)
    {
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if ((channelMask >> channel & 1) == 0)
                continue;
            ports[port].Channels[channel].ResetControllers();
            ports[port].Channels[channel].LiftAll();
        }
        foreach (var voice in pool.Held)
        {
            var at = voice.Key.Address;
            if (at.Port == port && (channelMask >> at.Channel & 1) != 0)
                voice.Key.IsDown = false;
        }
    }

    private void ResetControllers(KeyAddress from)
    {
        var port = ports[from.Port];
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (port.Reaches(from.Channel, channel))
                port.Channels[channel].ResetControllers();
        }
        foreach (var voice in pool.Held)
        {
            if (IsReached(voice, from))
                voice.Key.Pressure = 0;
        }
    }

    /// <summary>All Notes Off lifts the keys and leaves the pedals their due; All Sound Off stops everything.</summary>
    private void EndNotes(KeyAddress from, bool atOnce)
    {
        var port = ports[from.Port];
        for (var channel = 0; channel < MidiPortState.ChannelCount; channel++)
        {
            if (port.Reaches(from.Channel, channel))
                port.Channels[channel].LiftAll();
        }
        foreach (var voice in pool.Sounding)
        {
            if (!IsReached(voice, from))
                continue;
            voice.Key.IsDown = false;
            if (atOnce)
                pool.Fade(voice);
        }
    }

    /// <summary>Brings the notes into line with the keys, pedals and controllers as they now stand.</summary>
    private void UpdateNotes(int? onlyPort, int? onlyChannel)
    {
        foreach (var voice in pool.Sounding)
        {
            var at = voice.Key.Address;
            if (!voice.Key.IsOnKeyboard || (onlyPort is not null && onlyPort != at.Port))
                continue;
            var port = ports[at.Port];
            if (onlyChannel is null || onlyChannel == at.Channel || onlyChannel == port.MasterOf(at.Channel))
                UpdateNote(voice, port);
        }
    }

    private void UpdateNote(Voice voice, MidiPortState port)
    {
        ref var key = ref voice.Key;
        port.FollowFinger(ref key);
        voice.SetExpression(port.ExpressionOf(key));
        if (voice.Phase != VoicePhase.Held || (key.IsDown && !key.IsHeldBySostenuto))
            return;
        var pedals = port.PedalsOn(key.Address.Channel);
        if ((pedals & Pedals.Sostenuto) == 0)
            key.IsHeldBySostenuto = false;
        if (!key.IsDown && !key.IsHeldBySostenuto && (pedals & Pedals.Sustain) == 0)
            pool.Release(voice);
    }
}
