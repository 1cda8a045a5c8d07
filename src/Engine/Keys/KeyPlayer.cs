using LiveScales.Engine.Models;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Keys;

/// <summary>
/// The player turns keys into notes. Nothing here counts presses or remembers who owes a release: after every change,
/// <see cref="UpdateNotes"/> releases each note that neither a key nor a pedal is holding. So none can stick, whatever
/// has happened meanwhile to its part or its zone.
/// </summary>
[AudioThread]
internal sealed class KeyPlayer(
    KeyboardPorts ports, PartRack parts, VoicePool pool, NotePlayer player, ParameterTable parameters)
{
    private readonly NoteSettings pressedNote = new(parameters);

    /// <summary>Presses a key in the named parts, or else by the zones. It may bring settings of its own.</summary>
    public void Press(KeyAddress at, PartSet named, int velocity, NoteSettings? own, long arrival)
    {
        var slots = named.IsEmpty ? ports.PartsOnKey(at) : named;
        foreach (var slot in slots.Within(parts.Filled))
        {
            if (player.EarlyReleases.TryTake(EarlyReleases.NumberOf(at), slot, arrival))
                continue;

            PressInPart(PressedKey(at, named, slot), parts[slot]!, velocity, own);
            ports.ChannelOf(at).Press(at.Key, PartSet.Of(slot));
        }
    }

    /// <summary>
    /// Prepares for a press that is expected at a frame. A part that plays legato takes it as it comes.
    /// </summary>
    public void ExpectPress(KeyAddress at, PartSet named, int velocity, NoteSettings? own, long frame)
    {
        var slots = named.IsEmpty ? ports.PartsOnKey(at) : named;
        foreach (var slot in slots.Within(parts.Filled))
        {
            var channel = ports.ChannelOf(at);
            if (!channel.IsMono(slot) || channel.LastKeyDown(slot) is null)
                StartNote(PressedKey(at, named, slot), parts[slot]!, velocity, own, frame);
        }
    }

    /// <summary>Notes that a key will be lifted at a frame, which ends its notes unless a pedal is down.</summary>
    public void ExpectLift(KeyAddress at, long frame)
    {
        if (ports.ChannelOf(at).PedalsDown is Pedals.None or Pedals.Soft)
            player.Expected.ExpectLift(at, frame);
    }

    /// <summary>Lifts a key in some parts. Its notes end at the next <see cref="UpdateNotes"/>.</summary>
    /// <returns>Whether the key was down.</returns>
    public bool Lift(KeyAddress at, PartSet slots)
    {
        var channel = ports.ChannelOf(at);
        var wasDown = channel.Lift(at.Key, slots);
        var returned = PartSet.None;
        foreach (var voice in pool.Held)
        {
            if (!IsOnKey(voice, at) || !voice.Key.IsDown || !slots.Has(voice.Part.Slot))
                continue;

            // Every singer of a unison returns, though the first has made the earlier key a held one.
            var part = voice.Part;
            var earlier = channel.IsMono(part.Slot) && !part.IsRetired ? channel.LastKeyDown(part.Slot) : null;
            if (earlier is { } key && (returned.Has(part.Slot) || !HasHeldNote(part, at with { Key = key })))
            {
                MoveToKey(voice, key, own: null);
                returned = returned.With(part.Slot);
            }
            else
            {
                voice.Key.IsDown = false;
            }
        }

        return wasDown;
    }

    public void SetPressure(KeyAddress at, double pressure)
    {
        foreach (var voice in pool.Held)
        {
            if (voice.Key.IsOnKeyboard && voice.Key.ControlAddress.IsSameKeyAs(at))
                voice.Key.Pressure = pressure;
        }
    }

    /// <summary>Brings the notes into line with the keys, pedals and controllers as they now stand.</summary>
    public void UpdateNotes(int? onlyPort, int? onlyChannel)
    {
        foreach (var voice in pool.Sounding)
        {
            var at = voice.Key.Address;
            var isOnPort = onlyPort is null || onlyPort == at.Port || onlyPort == voice.Key.ControlPort;
            if (!voice.Key.IsOnKeyboard || !isOnPort)
                continue;

            var port = ports[voice.Key.ControlPort];
            if (onlyChannel is null || onlyChannel == at.Channel || onlyChannel == port.MasterOf(at.Channel))
                UpdateNote(voice, port);
        }
    }

    /// <summary>
    /// A note that names its part is not played by a keyboard, so only that part's own MIDI may bend it.
    /// </summary>
    private static KeyState PressedKey(KeyAddress at, PartSet named, int slot) => new()
    {
        Address = at,
        ControlPort = named.IsEmpty ? at.Port : KeyboardPorts.PortOf(slot),
        IsOnKeyboard = true,
        IsDown = true,
    };

    private static bool IsOnKey(Voice voice, KeyAddress at) =>
        voice.Key.IsOnKeyboard && voice.Key.Address.IsSameKeyAs(at);

    private static bool IsOnChannel(Voice voice, KeyAddress at) =>
        voice.Key.IsOnKeyboard && voice.Key.Address.IsSameChannelAs(at);

    private void MoveToKey(Voice voice, int key, NoteSettings? own)
    {
        var channel = ports.ChannelOf(voice.Key.ControlAddress);
        voice.MoveToKey(key, channel.PortamentoSeconds(voice.Part.Settings.MappedControllers));
        if (own is not null)
            voice.Change(own, asOwn: true);
        player.Lyrics.FollowLegato(voice);
        voice.Part.ChordChanged = true;
    }

    /// <summary>A chord from before mono was chosen has a voice on each key, and so no key to return to.</summary>
    private bool HasHeldNote(PlayingPart part, KeyAddress at)
    {
        foreach (var voice in pool.Held)
        {
            if (voice.Part == part && IsOnKey(voice, at))
                return true;
        }

        return false;
    }

    private void PressInPart(KeyState key, PlayingPart part, int velocity, NoteSettings? own)
    {
        var at = key.Address;
        var channel = ports.ChannelOf(at);
        var isMono = channel.IsMono(part.Slot);
        var lastKey = channel.LastKeyDown(part.Slot);
        var legatoFrom = isMono && lastKey != at.Key ? lastKey : null;

        // A key has one note: striking it again ends the last, even under a pedal, but inherits its sostenuto.
        var isLegato = false;
        var node = pool.Held.First;
        while (node is not null)
        {
            var voice = node.Value;
            node = node.Next;
            if (voice.Part != part || !IsOnChannel(voice, at))
                continue;

            if (voice.Key.Address.Key == legatoFrom)
            {
                MoveToKey(voice, at.Key, own);
                isLegato = true;
            }
            else if (isMono || voice.Key.Address.Key == at.Key)
            {
                key.IsHeldBySostenuto |= voice.Key.IsHeldBySostenuto;
                pool.Release(voice);
            }
        }

        if (!isLegato)
            StartNote(key, part, velocity, own);
    }

    private void StartNote(KeyState key, PlayingPart part, int velocity, NoteSettings? own, long? expectedFrame = null)
    {
        if (own is null)
            pressedNote.Clear();
        else
            pressedNote.CopyFrom(own);

        pressedNote[CommonParameters.Velocity] = velocity;
        if (!pressedNote.HasPitch)
            pressedNote[CommonParameters.Key] = key.Address.Key;

        var port = ports[key.ControlPort];
        key.Tuning = ports.ChannelOf(key.ControlAddress).Tuning;
        key.IsSoft = (port.PedalsOn(key.Address.Channel, part.Settings) & Pedals.Soft) != 0;
        port.FollowFinger(ref key, part.Settings);
        player.Start(part, pressedNote, key, port.ExpressionOf(key, part.Settings), expectedFrame);
    }

    private void UpdateNote(Voice voice, MidiPortState port)
    {
        ref var key = ref voice.Key;
        ref readonly var settings = ref voice.Part.Settings;
        port.FollowFinger(ref key, settings);
        voice.SetExpression(port.ExpressionOf(key, settings));
        if (voice.Phase != VoicePhase.Held || (key.IsDown && !key.IsHeldBySostenuto))
            return;

        var pedals = port.PedalsOn(key.Address.Channel, settings);
        if ((pedals & Pedals.Sostenuto) == 0)
            key.IsHeldBySostenuto = false;

        if (!key.IsDown && !key.IsHeldBySostenuto && (pedals & Pedals.Sustain) == 0)
            pool.Release(voice);
    }
}
