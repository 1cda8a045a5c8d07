using LiveScales.Engine.Keys;
using LiveScales.Engine.Loops;
using LiveScales.Engine.Notes;
using LiveScales.Engine.Output;
using LiveScales.Engine.Pitch;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>Carries out each command when its frame has come.</summary>
[AudioThread]
internal sealed class Performer(Stage stage, VoicePool pool, Player player, Effects effects, OutputGuard guard)
{
    private readonly Keyboard keyboard = new(pool, player);

    /// <summary>Notes that reached the server before the last panic are dropped when they fall due.</summary>
    private long panicArrival;

    public void Perform(in Command command)
    {
        var (first, second, third) = command.Triple;
        var isDropped = command.Arrival != 0 && command.Arrival < panicArrival;
        switch (command.Kind)
        {
            case CommandKind.Play when isDropped:
                player.Drop(command.Note);
                break;
            case CommandKind.Play:
                player.Play(command.Note, command.Arrival);
                break;
            case CommandKind.SetNote:
                player.SetNote(command.Id, command.Note);
                break;
            case CommandKind.ReleaseNote:
                player.Release(command.Id, double.IsNaN(command.Value) ? null : command.Value, command.Arrival);
                break;
            case CommandKind.SetDefaults:
                player.SetDefaults(command.Note);
                break;
            case CommandKind.Midi when !isDropped:
                keyboard.Receive(command);
                break;
            case CommandKind.SendMidi when !isDropped:
            case CommandKind.SetMidiOut:
                stage.MidiOut?.Relay(command, stage.Now);
                break;
            case CommandKind.ReleaseAll or CommandKind.Panic:
                EndEverything(command);
                break;
            case CommandKind.Retune:
                stage.Intonation.Adopt((PitchMap)command.Payload!, resetKeys: command.Index != 0);
                player.FollowTuning();
                break;
            case CommandKind.RetuneKey or CommandKind.RetuneSoundingKey:
                stage.Intonation.RetuneKey(command.Target, command.Index, command.Value);
                if (command.Kind == CommandKind.RetuneSoundingKey)
                    player.FollowKey(command.Target);
                break;
            case CommandKind.Adjust:
                Adjust((Setting)command.Target, command.Value);
                break;
            case CommandKind.DefineFormant:
                DefineFormant(command.Target, command.Index, first, second, third);
                break;
            case CommandKind.DefineBreakpoint:
                stage.Envelopes[command.Target]!.Nodes[command.Index] = new(first, second, third);
                break;
            case CommandKind.DefineEnvelope:
                DefineEnvelope(stage.Envelopes[command.Target]!, (int)first, (int)second, (int)third);
                break;
            case CommandKind.SetBuffer:
                SetBuffer(command.Target, (SampleBuffer?)command.Payload);
                break;
        }
    }

    private void EndEverything(in Command command)
    {
        keyboard.LetGo();
        stage.MidiOut?.Relay(command, stage.Now);
        var isPanic = command.Kind == CommandKind.Panic;
        if (isPanic)
        {
            panicArrival = Math.Max(panicArrival, command.Arrival);
            effects.Silence(stage.Now);
        }
        foreach (var voice in pool.Sounding)
        {
            if (isPanic)
                pool.Fade(voice);
            else
                pool.Release(voice);
        }
    }

    private void Adjust(Setting setting, double value)
    {
        switch (setting)
        {
            case Setting.Volume:
                guard.TargetVolume = value;
                if (stage.Now == 0)
                    guard.JumpToVolume();
                return;
            case Setting.GlideSeconds:
                stage.Intonation.GlideSeconds = value;
                return;
            case Setting.ReverbSeconds or Setting.ReverbDamping or Setting.DelaySeconds or Setting.DelayFeedback:
                effects.Adjust(setting, value);
                return;
            case Setting.AdaptiveAmount:
                player.Adaptive.Amount = value;
                break;
            case Setting.AdaptivePrimeLimit:
                player.Adaptive.PrimeLimit = (int)value;
                break;
            case Setting.AdaptiveDriftCents:
                player.Adaptive.DriftCents = value;
                break;
            default:
                keyboard.Adjust(setting, value);
                break;
        }
        player.FollowAdaptation();
    }

    private void DefineFormant(int slot, int formant, double centreHz, double gain, double bandwidthHz)
    {
        stage.Vowels.Define(slot, formant, centreHz, gain, bandwidthHz);
        foreach (var voice in pool.Sounding)
        {
            if (formant == Kernel.Rows.Formants - 1 && voice.Settings[NoteParameter.Vowel] == slot)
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

    private void DefineEnvelope(Envelope envelope, int count, int releaseNode, int loopNode)
    {
        envelope.Count = count;
        envelope.ReleaseNode = releaseNode;
        envelope.LoopNode = loopNode;
        foreach (var voice in pool.Held)
            voice.RefreshEnvelopes();
    }
}
