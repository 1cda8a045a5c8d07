using System.Runtime.CompilerServices;
using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Singer.Speech;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;
using LiveScales.Theory.Phonetics;

namespace LiveScales.Engine.Models.Singer;

/// <summary>
/// The singer sings words. It walks through the phonemes of a note's lyric a stage at a time, and sleeps between them
/// while its kernel follows the ramps of each articulation.
/// </summary>
internal sealed class SingerModel()
    : VoiceModel(new LaneLayout(SingerRows.Ramps, SingerRows.End, Unsafe.SizeOf<SingerState>()))
{
    /// <summary>A syllable that has made way for the next fades in this time.</summary>
    private const double HandOverSeconds = 0.025;

    private const double VibratoDelaySeconds = 0.25;
    private const double VibratoGrowthSeconds = 0.45;

    /// <summary>A legato leap overshoots by this share of itself, up to a limit.</summary>
    private const double OvershootShare = 0.12;
    private const double MostOvershootOctaves = 45.0 / 1200;
    private const double OvershootSeconds = 0.2;

    /// <summary>The formants of the singers in a choir lie up to this far from those of their register.</summary>
    private const float ThroatSpread = 0.045f;

    /// <summary>A user's own vowel belongs to no register, so its consonants are a tenor's.</summary>
    private const double OwnVowelRegister = 3;

    private readonly PhonemeTable phonemes = new();

    public VowelTable Vowels { [AudioThread] get; } = new();

    public LyricTable Lyrics { [AudioThread] get; } = new();

    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new SingerKernel<T>(sampleRate);

    [AudioThread]
    public override double? LeadSecondsOf(NoteSettings note) => Diction.OpeningSecondsOf(LyricOf(note), phonemes);

    [AudioThread]
    public override bool HasBegun(ModelVoice early, NoteSettings note) =>
        StateOf(early).Diction.IsSinging(LyricOf(note));

    /// <summary>
    /// One mouth sings both syllables, so this one closes before the next opens. It keeps half of its time.
    /// </summary>
    [AudioThread]
    public override void MakeWayFor(ModelVoice voice, ModelVoice next)
    {
        ref var state = ref StateOf(voice);
        var earliest = Math.Max(voice.Now, (voice.BeatFrame + next.OnsetFrame) / 2);
        state.Diction.HurryClosing(phonemes, (float)Math.Max(next.OnsetFrame - earliest, 0) / voice.Clock.SampleRate);
        var closingFrames = voice.Clock.FramesIn(state.Diction.ClosingSeconds(phonemes));
        if (closingFrames == 0 && next.OnsetFrame == next.BeatFrame)
            return;

        var frame = Math.Max(next.OnsetFrame - closingFrames, earliest);
        if (state.CloseFrame == 0 || frame < state.CloseFrame)
            state.CloseFrame = frame;
        voice.RequestUpdate(voice.Now);
    }

    [AudioThread]
    public override void Start(ModelVoice voice)
    {
        var lane = voice.Lane;
        var clock = voice.Clock;
        lane[SingerRows.IsInUse] = 1;
        lane.Bits(SingerRows.Noise) = voice.NoiseSeed;
        lane.Bits(SingerRows.Seed) = voice.NoiseSeed | 1;
        SendEffort(voice, frames: 0);
        SendSetting(voice, SingerParameters.Human, SingerRows.Human, frames: 0);
        SendSetting(voice, FormantParameters.Breath, SingerRows.Breath, frames: 0);
        LimitPowerOfOwnVowel(voice);

        var growthFrames = clock.FramesIn(VibratoGrowthSeconds);
        var frames = Math.Max(voice.BeatFrame - voice.Now, 0) + clock.FramesIn(VibratoDelaySeconds) + growthFrames;
        lane.SetRamp(SingerRows.VibratoGrowth, 1 - (double)frames / growthFrames, 1, voice.Now, frames);

        ref var state = ref StateOf(voice);
        var onset = Math.Max(voice.OnsetFrame, voice.Now);
        var secondsToBeat = (float)(voice.BeatFrame - onset) / clock.SampleRate;
        state.Diction.Start(LyricOf(voice.Settings), phonemes, secondsToBeat, (float)voice.HeldSeconds);
        state.StageEnd = onset;
        BeginStage(voice, isFirst: true);
    }

    [AudioThread]
    public override long Update(ModelVoice voice)
    {
        ref var state = ref StateOf(voice);
        var tickEnd = Tick.End(voice.Now);
        var mustClose = state.CloseFrame != 0;
        if (mustClose && state.CloseFrame < tickEnd)
            Release(voice, isCutShort: false);

        while (!state.Diction.IsOver)
        {
            if (state.Diction.IsHolding)
                return mustClose ? state.CloseFrame : long.MaxValue;
            if (state.StageEnd >= tickEnd)
                return state.StageEnd;

            state.Diction.Advance(phonemes);
            if (!state.Diction.IsOver)
                BeginStage(voice, isFirst: false);
            else if (mustClose)
                voice.Lane.RampTo(SingerRows.Voicing, 0, voice.Now, voice.Clock.FramesIn(HandOverSeconds));
        }
        return long.MaxValue;
    }

    [AudioThread]
    public override void Change(ModelVoice voice, NoteParameter parameter)
    {
        var frames = voice.SmoothingFrames(parameter);
        if (parameter == SingerParameters.Lyric)
            SingNextLyric(voice);
        else if (parameter == SingerParameters.Effort || parameter == CommonParameters.Velocity)
            SendEffort(voice, frames);
        else if (parameter == SingerParameters.Human)
            SendSetting(voice, parameter, SingerRows.Human, frames);
        else if (parameter == FormantParameters.Breath)
            SendSetting(voice, parameter, SingerRows.Breath, frames);
        else if (FormantParameters.ChoosesVowel(parameter))
            FollowVowelOffset(voice, frames);
        if (parameter == FormantParameters.Vowel)
            LimitPowerOfOwnVowel(voice);
    }

    [AudioThread]
    public override void FollowVowelOffset(ModelVoice voice, long frames)
    {
        ref var diction = ref StateOf(voice).Diction;
        var utterance = diction.With(phonemes);
        var index = Math.Min(diction.Index, utterance.Length - 1);
        if (utterance[index].Manner != Manner.Vowel)
            return;

        var formants = new Articulator(utterance, ThroatOf(voice)).FormantsOf(index);
        ArticulationSender.GlideFormants(voice, formants, frames, curve: 0);
    }

    [AudioThread]
    public override void FollowEffort(ModelVoice voice, long frames) => SendEffort(voice, frames);

    [AudioThread]
    public override void FollowLeap(ModelVoice voice, double octaves, long frames)
    {
        var lane = voice.Lane;
        var isSettling = lane.RampAt(SingerRows.OvershootLeft, voice.Now) is > 0 and < 1;
        if (isSettling)
            return;

        var overshootFrames = voice.Clock.FramesIn(OvershootSeconds);
        var overshoot = Math.Clamp(OvershootShare * octaves, -MostOvershootOctaves, MostOvershootOctaves);
        lane[SingerRows.OvershootOctaves] = (float)overshoot;

        // It begins before the glide has arrived, so that the two make one movement.
        var startFrames = 3 * frames / 4;
        var start = 1 + (double)startFrames / overshootFrames;
        lane.SetRamp(SingerRows.OvershootLeft, start, 0, voice.Now, startFrames + overshootFrames);
    }

    [AudioThread]
    public override bool OutlastsRelease(ModelVoice voice) => StateOf(voice).Diction.HasMoreToSing;

    [AudioThread]
    public override void Release(ModelVoice voice, bool isCutShort)
    {
        ref var state = ref StateOf(voice);
        if (isCutShort || state.Diction.IsReleased)
            return;

        state.Diction.Release();
        state.StageEnd = Math.Max(state.StageEnd, voice.Now);
    }

    /// <summary>The syllable is sung again, since the release may have closed it.</summary>
    [AudioThread]
    public override void Retrigger(ModelVoice voice) =>
        voice.RestartModel(voice.SmoothingFrames(CommonParameters.Voice));

    /// <summary>A note that has closed on a stop or a hiss is silent, however long its release.</summary>
    [AudioThread]
    public override bool HasEnded(ModelVoice voice)
    {
        var lane = voice.Lane;
        var isSilent = lane[SingerRows.Voicing] == 0 && lane.RampAt(SingerRows.Voicing, voice.Now) == 0;
        return voice.Phase == VoicePhase.Releasing && StateOf(voice).Diction.IsOver && isSilent;
    }

    [AudioThread]
    public override bool IsFinite(ModelVoice voice)
    {
        var sum = voice.Lane[SingerRows.BandPrevious] + voice.Lane[SingerRows.BandPrevious + 1];
        for (var k = 0; k < FormantSet.Formants; k++)
            sum += voice.Lane[SingerRows.Previous + k];
        return float.IsFinite(sum);
    }

    [AudioThread]
    private static ref SingerState StateOf(ModelVoice voice) => ref voice.Lane.State<SingerState>();

    [AudioThread]
    private static void SendSetting(ModelVoice voice, NoteParameter parameter, Row ramp, long frames) =>
        voice.Lane.RampTo(ramp, Tiny.Flush(voice.Settings[parameter]), voice.Now, frames);

    /// <summary>The planner foresees the power of the table's vowels, but not that of every other.</summary>
    [AudioThread]
    private static void LimitPowerOfOwnVowel(ModelVoice voice)
    {
        if (voice.Settings[FormantParameters.Vowel] < VowelTable.Presets)
            return;
        voice.Lane[SingerRows.HasOwnVowel] = 1;
        PowerCeiling.Apply(voice, SingerRows.Limiter);
    }

    [AudioThread]
    private static void SendEffort(ModelVoice voice, long frames)
    {
        var effort = voice.Settings[SingerParameters.Effort] * voice.PlayedEffort;
        voice.Lane.RampTo(SingerRows.Effort, Tiny.Flush(Math.Min(effort, 1)), voice.Now, frames);
    }

    [AudioThread]
    private Pronunciation LyricOf(NoteSettings note) =>
        Lyrics[(int)note[SingerParameters.Lyric], (Language)note[SingerParameters.Language]];

    [AudioThread]
    private void SingNextLyric(ModelVoice voice)
    {
        ref var state = ref StateOf(voice);
        if (voice.Phase != VoicePhase.Held)
            return;

        state.CloseFrame = 0;
        if (voice.IsUnheard || state.Diction.IsReleased)
        {
            Start(voice);
        }
        else
        {
            var wasHolding = state.Diction.IsHolding;
            state.Diction.Append(LyricOf(voice.Settings), phonemes);
            if (wasHolding)
                state.StageEnd = voice.Now;
        }
        voice.RequestUpdate(voice.Now);
    }

    [AudioThread]
    private void BeginStage(ModelVoice voice, bool isFirst)
    {
        ref var state = ref StateOf(voice);
        var seconds = state.Diction.StageSeconds(phonemes);
        var articulator = new Articulator(state.Diction.With(phonemes), ThroatOf(voice));
        var longestSeconds = state.Diction.IsHolding ? 1 : seconds;
        var articulation = articulator.At(state.Diction.Index, state.Diction.Stage, longestSeconds);
        var frames = voice.Clock.FramesIn(seconds);
        state.StageEnd += frames;
        ArticulationSender.Send(voice, articulation, frames, isFirst);
    }

    [AudioThread]
    private Throat ThroatOf(ModelVoice voice)
    {
        var settings = voice.Settings;
        var vowel = settings[FormantParameters.Vowel];
        var registerShift = settings[FormantParameters.RegisterShift];
        var noteVowel = Vowels.At(vowel, settings[FormantParameters.VowelShift] + voice.VowelOffset, registerShift);
        var register = vowel >= VowelTable.Presets ? OwnVowelRegister : (int)vowel / VowelTable.PerRegister;

        var spread = settings[CommonParameters.Unison] > 1 ? Math.Min(settings[CommonParameters.Spread], 2) : 0;
        var place = 2.0 * voice.NoiseSeed / int.MaxValue - 1;
        var ownScale = (float)(1 + ThroatSpread * spread * place);
        var shiftedRegister = Math.Clamp(register + registerShift, 0, VowelTable.Registers - 1);
        return new Throat(Vowels, noteVowel, shiftedRegister, ownScale);
    }
}
