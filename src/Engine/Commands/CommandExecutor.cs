using LiveScales.Engine.Keys;
using LiveScales.Engine.Mixer;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Commands;

/// <summary>The executor carries out each command when its frame has come.</summary>
[AudioThread]
internal sealed class CommandExecutor(Stage stage, VoicePool pool, Player player, Keyboard keyboard, Effects effects, OutputGuard guard)
{
    /// <summary>Notes that reached the server before the last panic are dropped when they fall due.</summary>
    private long panicArrival;

    public void Execute(in Command command)
    {
        var isDropped = command.Arrival != 0 && command.Arrival < panicArrival;
        switch (command.Kind)
        {
            case CommandKind.Play when isDropped:
                player.Drop(command.Note!);
                break;
            case CommandKind.Play:
                player.Play(command.Note!, command.Arrival);
                break;
            case CommandKind.SetNote:
                player.SetNote(command.NoteId, command.Note!);
                break;
            case CommandKind.ReleaseNote:
                player.Release(command.NoteId, command.ReleaseSeconds, command.Arrival);
                break;
            case CommandKind.SetDefaults:
                player.SetDefaults(command.Note!);
                break;
            case CommandKind.ReceiveMidi when !isDropped:
                keyboard.Receive(command.Midi, command.Note, command.Arrival);
                break;
            case CommandKind.SendMidi when !isDropped:
                SendMidi(command.BytesToSend);
                break;
            case CommandKind.ReleaseAll:
                ReleaseAll();
                break;
            case CommandKind.Panic:
                Panic(command.Arrival);
                break;
            case CommandKind.Retune:
                stage.Intonation.Adopt(command.Map!, command.ForgetsRetunedKeys);
                player.FollowTuning();
                break;
            case CommandKind.RetuneKey:
                RetuneKey(command.KeyRetuning);
                break;
            case CommandKind.ChangeSettings:
                ChangeSettings(command.Settings, command.ChangedGroups);
                break;
            case CommandKind.DefineVowel:
                DefineVowel(command.VowelSlot, command.Formants);
                break;
            case CommandKind.DefineBreakpoint:
                stage.Envelopes[command.EnvelopeSlot]!.Nodes[command.BreakpointNode] = command.Breakpoint;
                break;
            case CommandKind.DefineEnvelope:
                DefineEnvelope(command.EnvelopeSlot, command.EnvelopeLayout);
                break;
            case CommandKind.SetBuffer:
                SetBuffer(command.BufferSlot, command.Buffer);
                break;
        }
    }

    private static bool Includes(SettingGroups groups, SettingGroups wanted) => (groups & wanted) != 0;

    private void SendMidi(MidiBytes bytes)
    {
        Span<byte> room = stackalloc byte[MidiBytes.Capacity];
        stage.MidiOut?.Send(bytes.WriteTo(room), stage.Now);
    }

    private void ReleaseAll()
    {
        keyboard.LetGo();
        stage.MidiOut?.EndAllNotes(stage.Now);
        foreach (var voice in pool.Sounding)
            pool.Release(voice);
    }

    private void Panic(long arrival)
    {
        panicArrival = Math.Max(panicArrival, arrival);
        keyboard.LetGo();
        stage.MidiOut?.EndAllNotes(stage.Now);
        effects.Silence(stage.Now);
        foreach (var voice in pool.Sounding)
            pool.Fade(voice);
    }

    private void RetuneKey(KeyRetuning retuning)
    {
        stage.Intonation.RetuneKey(retuning.Key, retuning.ChannelMask, retuning.Pitch);
        if (retuning.MovesSoundingNotes)
            player.FollowKey(retuning.Key);
    }

    private void ChangeSettings(in EngineSettings settings, SettingGroups which)
    {
        if (Includes(which, SettingGroups.Volume))
            guard.SetVolume(settings.Volume, atOnce: stage.Now == 0);
        if (Includes(which, SettingGroups.GlideSeconds))
            stage.Intonation.GlideSeconds = settings.GlideSeconds;
        if (Includes(which, SettingGroups.Adaptive))
            player.Adaptive.Settings = settings.Adaptive;
        if (Includes(which, SettingGroups.Reverb))
            effects.SetReverb(settings.Reverb);
        if (Includes(which, SettingGroups.Delay))
            effects.SetDelay(settings.Delay);
        if (Includes(which, Keyboard.OwnSettings))
            keyboard.ChangeSettings(settings, which);
        if (Includes(which, SettingGroups.Adaptive | Keyboard.OwnSettings))
            player.FollowAdaptation();
        if (Includes(which, SettingGroups.MidiOut))
            stage.MidiOut?.Configure(settings.MidiOut, stage.Now);
    }

    private void DefineVowel(int slot, in FormantSet formants)
    {
        stage.Vowels.Define(slot, formants);
        foreach (var voice in pool.Sounding)
        {
            if (voice.Settings[FormantParameters.Vowel] == slot)
                voice.RefreshVowel();
        }
    }

    /// <summary>Voices that play the old buffer fade, and it stays readable until well after they have.</summary>
    private void SetBuffer(int slot, SampleBuffer? buffer)
    {
        var old = stage.Buffers[slot];
        stage.Buffers[slot] = buffer;
        if (old is null)
            return;
        foreach (var voice in pool.Sounding)
        {
            if (voice.Playing == old)
                pool.Fade(voice);
        }
        old.RetiredAtFrame = stage.Now + stage.FramesIn(10 * Voice.FadeSeconds);
    }

    private void DefineEnvelope(int slot, EnvelopeLayout layout)
    {
        stage.Envelopes[slot]!.Layout = layout;
        foreach (var voice in pool.Held)
            voice.RefreshEnvelopes();
    }
}
