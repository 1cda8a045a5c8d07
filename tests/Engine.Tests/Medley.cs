using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Loop;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests;

/// <summary>A medley has notes of every model that start, change and end at odd frames, in every way.</summary>
internal static class Medley
{
    public static Performance PlayMedley(this Performance performance, int seed, SampleBuffer buffer)
    {
        var random = new Random(seed);
        var models = VoiceModels.Names.Length;
        performance.Post(Command.SetBuffer(0, buffer));
        performance.Change(PartSettingGroups.Adaptive, new() { Adaptive = new(1, 5, 5) });
        for (var id = 1; id <= 40; id++)
        {
            var start = random.Next(12000);
            performance.AtFrame(start).Play(
                $"id {id} key {random.Next(30, 120)} voice {id % models} vowel {random.Next(25)} amp 0.02 "
                + $"pan {random.NextDouble() * 2 - 1} dur {random.NextDouble() * 0.2} release 0.06 "
                + $"vibrato {id % 3 * 20} breath {id % 5 * 0.1} "
                + $"reverb {(id % 7 == 0 ? 0.5 : 0)} delay {(id % 9 == 0 ? 0.5 : 0)}");
            performance.AtFrame(start + random.Next(3000));
            performance.SetNote(id, $"vowel {random.Next(25)} detune {random.Next(-300, 300)}");
            if (id % 3 == 0)
                performance.SetNote(id, $"voice {random.Next(models)}");
        }
        return performance;
    }

    public static SampleBuffer StereoRecording()
    {
        var buffer = new SampleBuffer(1000, 2, 44100);
        for (var i = 0; i < buffer.Samples.Length; i++)
            buffer.Samples[i] = MathF.Sin(i * 0.02f);
        return buffer;
    }
}
