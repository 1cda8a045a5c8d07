using LiveScales.Engine.Dsp;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;
using static LiveScales.Engine.Models.Formant.FormantParameters;

namespace LiveScales.Engine.Models.Formant;

/// <summary>The formant voice sings a vowel: a pulse, and some breath, through five resonators.</summary>
internal sealed class FormantModel() : VoiceModel(new LaneLayout(FormantRows.Ramps, FormantRows.End))
{
    /// <summary>A vowel of the table swells by less than 3 dB under a vibrato of this depth.</summary>
    private const double SafeVibratoCents = 50;

    public VowelTable Vowels { [AudioThread] get; } = new();

    public override VoiceKernel<T> CreateKernel<T>(int sampleRate) => new FormantKernel<T>(sampleRate);

    [AudioThread]
    public override void Start(ModelVoice voice)
    {
        var lane = voice.Lane;
        lane[FormantRows.IsInUse] = 1;
        lane.Bits(FormantRows.Noise) = voice.NoiseSeed;
        // The first pulse is two samples away, so the note sounds at once and yet begins without a step.
        lane.Bits(Row.Phase) = unchecked(-2 * lane.Bits(Row.TargetStep));
        SendBreath(voice, frames: 0);
        LimitPowerIfAtRisk(voice, voice.Settings[Vowel]);

        var recent = voice.RecentChanges;
        var glideFrames = voice.SmoothingFrames(Vowel);
        if (glideFrames > 0 && recent.Frame + glideFrames > voice.Now)
        {
            var earlierVowel = Vowels.At(
                recent.ValueBefore(Vowel, voice.Settings),
                recent.ValueBefore(VowelShift, voice.Settings) + voice.VowelOffset,
                recent.ValueBefore(RegisterShift, voice.Settings));
            LimitPowerIfAtRisk(voice, recent.ValueBefore(Vowel, voice.Settings));
            Glide(lane, earlierVowel, recent.Frame, frames: 0);
            Glide(lane, VowelOf(voice), recent.Frame, glideFrames);
        }
        else
        {
            SendVowel(voice, frames: 0);
        }
    }

    [AudioThread]
    public override void Change(ModelVoice voice, NoteParameter parameter)
    {
        if (ChoosesVowel(parameter))
            SendVowel(voice, voice.SmoothingFrames(parameter));
        else if (parameter == Breath)
            SendBreath(voice, voice.SmoothingFrames(parameter));
        if (parameter == Vowel || parameter == Breath || parameter == CommonParameters.Vibrato)
            LimitPowerIfAtRisk(voice, voice.Settings[Vowel]);
    }

    [AudioThread]
    public override void FollowVowelOffset(ModelVoice voice, long frames) => SendVowel(voice, frames);

    [AudioThread]
    public override bool IsFinite(ModelVoice voice)
    {
        var sum = 0f;
        for (var k = 0; k < FormantSet.Formants; k++)
            sum += voice.Lane[FormantRows.Previous + k];
        return float.IsFinite(sum);
    }

    /// <summary>
    /// Has the power limited for the rest of the note, if it could swell. A vowel of the table cannot, unless it has
    /// much vibrato or both vibrato and breath, so the usual note is spared the cost.
    /// </summary>
    [AudioThread]
    private static void LimitPowerIfAtRisk(ModelVoice voice, double vowel)
    {
        var lane = voice.Lane;
        var isOwnVowel = vowel >= VowelTable.Presets;
        var unsteadiness = 1200 * lane[Row.VibratoOctaves] / SafeVibratoCents + voice.Settings[Breath];
        if (isOwnVowel)
            lane[FormantRows.HasOwnVowel] = 1;
        if (isOwnVowel || unsteadiness > 1)
            PowerCeiling.Apply(voice, FormantRows.Limiter);
    }

    [AudioThread]
    private static void SendBreath(ModelVoice voice, long frames) =>
        voice.Lane.RampTo(FormantRows.Breath, Tiny.Flush(voice.Settings[Breath]), voice.Now, frames);

    /// <summary>Starts a glide from wherever the last one has got to.</summary>
    [AudioThread]
    private static void Glide(in Lane lane, in FormantSet target, long start, long frames)
    {
        var mix = lane.RampAt(FormantRows.VowelMix, start);
        for (var i = 0; i < FormantSet.Length; i++)
        {
            var present = lane[FormantRows.Vowel + i] + lane[FormantRows.VowelDistance + i] * mix;
            lane[FormantRows.VowelDistance + i] = present - target[i];
            lane[FormantRows.Vowel + i] = target[i];
        }
        lane.SetRamp(FormantRows.VowelMix, 1, 0, start, frames);
    }

    [AudioThread]
    private void SendVowel(ModelVoice voice, long frames) => Glide(voice.Lane, VowelOf(voice), voice.Now, frames);

    [AudioThread]
    private FormantSet VowelOf(ModelVoice voice)
    {
        var settings = voice.Settings;
        return Vowels.At(settings[Vowel], settings[VowelShift] + voice.VowelOffset, settings[RegisterShift]);
    }
}
