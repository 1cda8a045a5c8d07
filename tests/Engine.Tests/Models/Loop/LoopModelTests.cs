using LiveScales.Engine.Commands;
using LiveScales.Engine.Models.Loop;

namespace LiveScales.Engine.Tests.Models.Loop;

public sealed class LoopModelTests : IDisposable
{
    private const string Raw = "voice loop amp 1 pan -1 attack 0";

    /// <summary>Each sample of the ramp tells the position that it was read from.</summary>
    private readonly SampleBuffer ramp = Recording(400, frame => frame / 512.0);
    private readonly SampleBuffer tone = Recording(4800, frame => 0.5 * Math.Sin(2 * Math.PI * frame / 480));

    public void Dispose()
    {
        ramp.Dispose();
        tone.Dispose();
    }

    [Theory]
    [InlineData("startLoop 100 endLoop 110", 108, new double[] { 108, 109, 100, 101 })]
    [InlineData("startLoop 110 endLoop 100", 108, new double[] { 108, 109, 100, 101 })]
    [InlineData("startLoop 100 endLoop 110 rate 1.5", 72, new[] { 108, 104.5, 101, 102.5 })]
    [InlineData("startLoop 100 endLoop 110 rate 1.5 interpolation 1", 72, new double[] { 108, 109, 101, 102 })]
    [InlineData("startLoop 100 endLoop 110 rate -1 startPos 200", 99, new double[] { 101, 100, 109, 108 })]
    [InlineData("startLoop 100 endLoop 100", 99, new double[] { 99, 100, 100, 100 })]
    [InlineData("endLoop 9999", 398, new double[] { 398, 399, 0, 1 })]
    [InlineData("rate 0.25 interpolation 4", 100, new[] { 25, 25.25, 25.5, 25.75 })]
    public void It_reads_as_LoopBuf_does(string note, int frame, double[] positions) =>
        Assert.Equal(positions, Positions(note)[frame..(frame + 4)]);

    [Fact]
    public void Closing_the_gate_plays_on_to_the_end_and_ends_the_note()
    {
        var positions = Positions("startLoop 100 endLoop 110", later: "loopGate 0");

        Assert.Equal([100, 110, 399], [positions[480], positions[490], positions[779]]);
        Assert.Equal(0, positions[^1]);
    }

    [Fact]
    public void Opening_the_gate_jumps_to_the_start_position() => Assert.Equal(
        [239.5, 7, 7.5], Positions("endLoop 110 rate 0.5 loopGate 0", later: "loopGate 1 startPos 7")[479..482]);

    [Theory]
    [InlineData("loopGate 0", 0, 1)]
    [InlineData("oneShot 1", 0, 1)]
    [InlineData("oneShot 1 dur 0.001 release 0", 0, 1)]
    [InlineData("oneShot 1 rate -1", 399, -1)]
    public void A_closed_gate_and_a_one_shot_play_the_whole_sound_once(string note, int first, int step)
    {
        var positions = Positions($"startLoop 100 endLoop 110 {note}");
        Assert.Equal(Enumerable.Range(100, 300).Select(frame => (double)first + step * frame), positions[100..400]);
        Assert.All(positions[1000..], position => Assert.Equal(0, position));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("rate 0", false)]
    [InlineData("voice sine", false)]
    [InlineData("buffer 9", false)]
    public void A_released_one_shot_sounds_on_only_while_it_has_an_end_to_reach(string change, bool soundsOn)
    {
        var performance = With(tone).Play($"id 1 {Raw} oneShot 1 rate 0.1 dur 0.01 release 0")
            .At(0.05).SetNote(1, change);
        performance.Render(0.2);
        Assert.Equal(soundsOn ? 1 : 0, performance.Synth.Voices);
    }

    [Fact]
    public void A_panic_stops_a_one_shot() => Assert.Equal(0, With(tone).Play($"{Raw} oneShot 1 rate 0.1 dur 0.01")
        .At(0.05).Post(Command.Panic()).Render(0.2).From(0.1).Peak);

    [Theory]
    [InlineData("ownSpeed 1", 300, 150)]
    [InlineData("ownSpeed 1", 500, 150)]
    [InlineData("ownSpeed 1 rate 2 key 30", 150, 150)]
    [InlineData("ownSpeed 1 endLoop 400", 500, 250)]
    [InlineData("freq 200", 150, 150)]
    [InlineData("freq 200 rootFreq 400", 600, 150)]
    public void The_files_own_rate_root_and_loop_hold_until_the_note_gives_others(string note, int frame, int position)
    {
        using var marked = new SampleBuffer(400, 1, 24000, new SamplerSettings(RootHz: 100, 100, 200));
        ramp.Samples.CopyTo(marked.Samples);
        Assert.Equal(position, 512 * With(marked).Play($"{Raw} {note}").Render(0.02).Left[frame], 0.01);
    }

    [Theory]
    [InlineData("startLoop 1000 endLoop 3120")]
    [InlineData("endLoop 3000")]
    [InlineData("startLoop 1000 endLoop 3120 rate -1 startPos 4000")]
    public void A_crossfade_takes_the_click_out_of_a_loop(string loop)
    {
        const double Clean = 0.5 * 2 * Math.PI / 480;
        double SteepestStep(double crossfade) =>
            With(tone).Play($"{Raw} attack 0.02 {loop} crossfade {crossfade}").Render(0.5).SteepestStep;

        Assert.True(SteepestStep(0) > 10 * Clean);
        Assert.InRange(SteepestStep(0.01), 0, 1.1 * Clean);
    }

    [Fact]
    public void With_a_root_frequency_it_follows_the_tuning()
    {
        var sound = With(tone).Play("voice loop rootFreq 100 key 67 dur 2 interpolation 4").At(1).Retune(19).Render(2);

        sound.From(0.1, 0.9).HasPitches(0.01, Sound.StepHz(7));
        sound.From(1.1, 1.9).HasPitches(0.01, Sound.StepHz(7, 19));
    }

    [Fact]
    public void Replacing_a_buffer_fades_only_the_notes_that_play_it_before_it_is_retired()
    {
        var performance = With(tone).Post(Command.SetBuffer(1, ramp)).Play($"{Raw} buffer 1 pan 1").Play(Raw)
            .At(0.1).Post(Command.SetBuffer(0, null)).Post(Command.FadeBuffer(tone, retires: true));

        var sound = performance.Render(0.3);

        Assert.Equal(0, sound.From(0.12).Left.Max());
        Assert.True(sound.From(0.12).Right.Max() > 0.5);
        Assert.InRange(tone.RetiredAtFrame, 0.12 * 48000, 0.3 * 48000);
        Assert.Equal(long.MaxValue, ramp.RetiredAtFrame);
    }

    [Fact]
    public void A_held_note_can_change_to_another_buffer() => With(ramp).Post(Command.SetBuffer(1, tone))
        .Play($"id 1 {Raw} amp 0.5").At(0.1).SetNote(1, "buffer 1").Render(0.6).From(0.2).HasPitches(0.01, 100);

    private static SampleBuffer Recording(int frames, Func<int, double> sampleAt)
    {
        var buffer = new SampleBuffer(frames, 1, 48000);
        for (var frame = 0; frame < frames; frame++)
            buffer.Samples[frame] = (float)sampleAt(frame);
        return buffer;
    }

    private static Performance With(SampleBuffer buffer) => new Performance().Post(Command.SetBuffer(0, buffer));

    private double[] Positions(string note, string later = "")
    {
        var sound = With(ramp).Play($"id 1 {Raw} {note}").At(0.01).SetNote(1, later).Render(0.05);
        return Array.ConvertAll(sound.Left, sample => Math.Round(sample * 512.0, 3));
    }
}
