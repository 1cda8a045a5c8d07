using LiveScales.Engine.Dsp;
using LiveScales.Engine.Models.Formant;
using LiveScales.Engine.Models.Singer.Speech;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Models.Singer;

/// <summary>The sender turns articulations into the ramps and rows of a singer's lane.</summary>
[AudioThread]
internal static class ArticulationSender
{
    /// <summary>A burst starts at this many times its level, and ends at the inverse.</summary>
    private const float BurstPeak = 1.7f;

    /// <summary>
    /// Starts an articulation. The first of a note takes its formants at once, since none were heard before.
    /// </summary>
    public static void Send(ModelVoice voice, in Articulation articulation, long stageFrames, bool isFirst)
    {
        var lane = voice.Lane;
        var formantFrames = isFirst ? 0 : voice.Clock.FramesIn(articulation.FormantSeconds);
        GlideFormants(voice, articulation.Formants, formantFrames, articulation.FormantCurve);

        var frames = voice.Clock.FramesIn(articulation.SourceSeconds);
        lane.RampTo(SingerRows.Voicing, articulation.Voicing, voice.Now, isFirst ? 0 : frames);
        lane.RampTo(SingerRows.Aspiration, articulation.Aspiration, voice.Now, frames);
        for (var band = 0; band < SingerRows.NoiseBands; band++)
        {
            var noise = band == 0 ? articulation.LowNoise : articulation.HighNoise;
            var ramp = SingerRows.BandLevel + band * RampRows.Count;
            var level = noise.Level;
            if (level > 0)
                TuneBand(lane, band, noise, voice.Clock.SampleRate);
            if (articulation.IsBurst)
                lane.SetRamp(ramp, level * BurstPeak, level / BurstPeak, voice.Now, stageFrames);
            else
                lane.RampTo(ramp, level, voice.Now, frames);
        }
    }

    /// <summary>Starts a glide from wherever the last one has got to.</summary>
    public static void GlideFormants(ModelVoice voice, in FormantSet target, long frames, float curve)
    {
        var lane = voice.Lane;
        var left = lane.RampAt(SingerRows.GlideLeft, voice.Now);
        var mix = left * (1 + (left - 1) * lane[SingerRows.GlideCurve]);
        for (var i = 0; i < FormantSet.Length; i++)
        {
            var present = lane[SingerRows.Formants + i] + lane[SingerRows.FormantDistance + i] * mix;
            lane[SingerRows.FormantDistance + i] = present - target[i];
            lane[SingerRows.Formants + i] = target[i];
        }
        lane[SingerRows.GlideCurve] = curve;
        lane.SetRamp(SingerRows.GlideLeft, 1, 0, voice.Now, frames);
    }

    private static void TuneBand(in Lane lane, int band, in NoiseBand noise, int sampleRate)
    {
        var radius = MathF.Exp(-MathF.PI * Math.Min(noise.WidthHz / sampleRate, 0.2f));
        var feedback1 = 2 * radius * MathF.Cos(MathF.Tau * Math.Min(noise.CentreHz / sampleRate, 0.42f));
        var feedback2 = -radius * radius;
        lane[SingerRows.BandFeedback1 + band] = feedback1;
        lane[SingerRows.BandFeedback2 + band] = feedback2;

        // This is the power that the band gives to the differences of white noise. Uniform noise has a third.
        var powerGain = 2 / ((1 + feedback2) * (1 - feedback2 + feedback1));
        lane[SingerRows.BandFullDrive + band] = MathF.Sqrt(1.5f / powerGain);
    }
}
