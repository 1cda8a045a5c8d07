using LiveScales.Engine.Effects;
using LiveScales.Engine.Keys;
using LiveScales.Engine.Mixer;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Models.Singer;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Commands;

/// <summary>The executor carries out each command when its frame has come.</summary>
[AudioThread]
internal sealed class CommandExecutor(
    VoiceContext context,
    VoicePool pool,
    NotePlayer player,
    Retuner retuner,
    PartChanger parts,
    Keyboard keyboard,
    EffectRack effects,
    MasterLimiter limiter)
{
    /// <summary>A replaced buffer stays readable for this long, which is well after its voices have faded.</summary>
    private const double BufferRetirementSeconds = 10 * Voice.FadeSeconds;

    private readonly FormantModel formantModel = context.Renderer.Find<FormantModel>();
    private readonly SingerModel singerModel = context.Renderer.Find<SingerModel>();
    private readonly LoopModel loopModel = context.Renderer.Find<LoopModel>();

    /// <summary>Notes that reached the server before the last panic are dropped when they fall due.</summary>
    private long panicArrival;

    private long Now => context.Clock.Now;

    public void Execute(in Command command)
    {
        var isDropped = command.Arrival != 0 && command.Arrival < panicArrival;
        if (command.ExpectedFrame is { } expectedFrame)
        {
            if (!isDropped && expectedFrame > Now)
                Preview(command, expectedFrame);
            return;
        }
        switch (command.Kind)
        {
            case CommandKind.Play when isDropped:
                player.Drop(command.Note!);
                break;
            case CommandKind.Play:
                player.Play(command.Note!, command.Arrival);
                break;
            case CommandKind.SetNote:
                player.SetNote(command.NoteId, command.Parts, command.Note!);
                break;
            case CommandKind.ReleaseNote:
                player.Release(command.NoteId, command.Parts, command.ReleaseSeconds, command.Arrival);
                break;
            case CommandKind.RetriggerNote:
                player.Retrigger(command.NoteId);
                break;
            case CommandKind.SetDefaults:
                player.SetDefaults(command.Part, command.Note!);
                break;
            case CommandKind.ReceiveMidi when !isDropped:
                keyboard.Receive(command.Midi, command.Parts, command.Note, command.Arrival);
                break;
            case CommandKind.SendMidi when !isDropped:
                SendMidi(command.Parts, command.BytesToSend);
                break;
            case CommandKind.ReleaseAll:
                ReleaseAll();
                break;
            case CommandKind.Panic:
                Panic(command.Arrival);
                break;
            case CommandKind.Retune:
                retuner.Retune(command.Parts, command.Map!, command.ForgetsRetunedKeys);
                if (command.ForgetsRetunedKeys)
                    keyboard.Tuner.ForgetKeys(command.Parts);
                break;
            case CommandKind.RetuneKey:
                keyboard.Tuner.RetuneKey(command.KeyRetuning);
                if (!command.KeyRetuning.StaysOnPort)
                    retuner.RetuneKey(command.Part, command.KeyRetuning);
                break;
            case CommandKind.ForgetRetunedKeys:
                retuner.ForgetRetunedKeys(command.Part, command.Port);
                break;
            case CommandKind.SetTuningOffset:
                keyboard.SetOffset(command.OffsetChange);
                break;
            case CommandKind.ChangeSettings:
                ChangeSettings(command.Settings, command.ChangedGroups);
                break;
            case CommandKind.SetTempo:
                effects.SetTempo(command.BeatsPerSecond);
                break;
            case CommandKind.AddPart:
                parts.Add(command.Part, command.Seed);
                player.Lyrics.ProgressOf(command.Part).Start(next: null);
                break;
            case CommandKind.RemovePart:
                parts.Remove(command.Part, command.ReleasesNotes);
                break;
            case CommandKind.RenewParts:
                parts.RenewAll();
                break;
            case CommandKind.SilenceParts:
                parts.Silence(command.Parts);
                break;
            case CommandKind.ChangePart:
                parts.Change(command.Part, command.PartSettings, command.ChangedPartGroups);
                break;
            case CommandKind.DefineVowel:
                DefineVowel(command.VowelSlot, command.Formants);
                break;
            case CommandKind.DefineLyric:
                singerModel.Lyrics.Define(command.LyricSlot, command.LyricSounds);
                break;
            case CommandKind.StartLyrics:
                player.Lyrics.StartLine(command.Part, command.LyricLine!);
                break;
            case CommandKind.GoInLyrics:
                player.Lyrics.ProgressOf(command.Part).MoveTo(command.Syllables);
                break;
            case CommandKind.StepInLyrics:
                player.Lyrics.ProgressOf(command.Part).Step(command.Syllables);
                break;
            case CommandKind.DefineBreakpoint:
                context.Envelopes[command.EnvelopeSlot]!.Nodes[command.BreakpointNode] = command.Breakpoint;
                break;
            case CommandKind.DefineEnvelope:
                DefineEnvelope(command.EnvelopeSlot, command.EnvelopeLayout);
                break;
            case CommandKind.SetBuffer:
                loopModel.Buffers[command.BufferSlot] = command.Buffer;
                break;
            case CommandKind.FadeBuffer:
                FadeBuffer(command.Buffer!, command.RetiresBuffer);
                break;
        }
    }

    private static bool Includes(SettingGroups groups, SettingGroups wanted) => (groups & wanted) != 0;

    private void Preview(in Command command, long frame)
    {
        if (command.Kind == CommandKind.Play)
            player.Expect(command.Note!, frame);
        else if (command.Kind == CommandKind.ReleaseNote)
            player.Expected.ExpectRelease(command.NoteId, frame);
        else if (command.Kind == CommandKind.ReceiveMidi)
            keyboard.Expect(command.Midi, command.Parts, command.Note, frame);
    }

    private void SendMidi(PartSet slots, MidiBytes bytes)
    {
        Span<byte> room = stackalloc byte[MidiBytes.Capacity];
        context.MidiOut?.Send(slots, bytes.WriteTo(room), Now);
    }

    private void ReleaseAll()
    {
        keyboard.Reset();
        context.MidiOut?.EndAllNotes(Now);
        foreach (var voice in pool.Sounding)
            pool.Release(voice);
    }

    private void Panic(long arrival)
    {
        panicArrival = Math.Max(panicArrival, arrival);
        keyboard.Reset();
        context.MidiOut?.EndAllNotes(Now);
        effects.Silence(Now);
        foreach (var voice in pool.Sounding)
            pool.Fade(voice);
    }

    private void ChangeSettings(in EngineSettings settings, SettingGroups which)
    {
        if (Includes(which, SettingGroups.Volume))
            limiter.SetVolume(settings.Volume, atOnce: Now == 0);
        if (Includes(which, SettingGroups.Reverb))
            effects.SetReverb(Now, settings.Reverb);
        if (Includes(which, SettingGroups.Delay))
            effects.SetDelay(settings.Delay);
    }

    private void DefineVowel(int slot, in FormantSet formants)
    {
        formantModel.Vowels.Define(slot, formants);
        singerModel.Vowels.Define(slot, formants);
        foreach (var voice in pool.Sounding)
        {
            if (voice.Settings[FormantParameters.Vowel] == slot)
                voice.Model.Change(voice, FormantParameters.Vowel);
        }
    }

    private void FadeBuffer(SampleBuffer buffer, bool retires)
    {
        foreach (var voice in pool.Sounding)
        {
            if (voice.Model == loopModel && LoopModel.PlayerOf(voice).Source.IsOf(buffer))
                pool.Fade(voice);
        }
        if (retires)
            buffer.RetiredAtFrame = Now + context.Clock.FramesIn(BufferRetirementSeconds);
    }

    private void DefineEnvelope(int slot, EnvelopeLayout layout)
    {
        context.Envelopes[slot]!.Layout = layout;
        foreach (var voice in pool.Held)
            voice.FollowEnvelopeEdit(Smoothing.UsualSeconds);
    }
}
