using NAudio.Wave;

namespace LiveScales.Host.Tests.Voices;

public sealed class LoopTests : IDisposable
{
    private const string Raw = "voice loop amp 1 pan -1 attack 0";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    private string Wav(IEnumerable<double> samples, WaveFormat? format = null)
    {
        using var writer =
            new WaveFileWriter(scratch.PathOf("sound.wav"), format ?? WaveFormat.CreateIeeeFloatWaveFormat(48000, 1));
        foreach (var sample in samples)
            writer.WriteSample((float)sample);
        return $"0 /buffer/read 0 \"{scratch.PathOf("sound.wav")}\"\n";
    }

    private string Tone(double hz, int rate, int frames) =>
        Wav(Enumerable.Range(0, frames).Select(n => 0.5 * Math.Sin(2 * Math.PI * hz * n / rate)),
            WaveFormat.CreateIeeeFloatWaveFormat(rate, 1));

    /// <summary>A ramp makes each sample tell the position that it was read from.</summary>
    private double[] Positions(string note, string later = "") => Array.ConvertAll(
        Offline.Render($"{Wav(Enumerable.Range(0, 400).Select(n => n / 512.0))}0 /note/play id 1 {Raw} {note}\n{later}",
            0.05).Left,
        sample => Math.Round(sample * 512.0, 3));

    [Theory]
    [InlineData("startLoop 100 endLoop 110", 108, new double[] { 108, 109, 100, 101 })]
    [InlineData("startLoop 110 endLoop 100", 108, new double[] { 108, 109, 100, 101 })]
    [InlineData("startLoop 100 endLoop 110 rate 1.5", 72, new[] { 108, 104.5, 101, 102.5 })]
    [InlineData("startLoop 100 endLoop 110 rate 1.5 interpolation 1", 72, new double[] { 108, 109, 101, 102 })]
    [InlineData("startLoop 100 endLoop 110 rate -1 startPos 200", 99, new double[] { 101, 100, 109, 108 })]
    [InlineData("startLoop 100 endLoop 100", 99, new double[] { 99, 100, 100, 100 })]
    [InlineData("endLoop 9999", 398, new double[] { 398, 399, 0, 1 })]
    [InlineData("startLoop 100 endLoop 110 loopGate 0", 208, new double[] { 108, 109, 100, 101 })]
    [InlineData("rate 0.25 interpolation 4", 100, new[] { 25, 25.25, 25.5, 25.75 })]
    public void It_reads_as_LoopBuf_does(string note, int frame, double[] positions) =>
        Assert.Equal(positions, Positions(note)[frame..(frame + 4)]);

    [Fact]
    public void Closing_the_gate_plays_on_to_the_end_and_ends_the_note()
    {
        var positions = Positions("startLoop 100 endLoop 110", "0.01 /note/set 1 loopGate 0");

        Assert.Equal([100, 110, 399], [positions[480], positions[490], positions[779]]);
        Assert.Equal(0, positions[^1]);
    }

    [Fact]
    public void Opening_the_gate_jumps_to_the_start_position() =>
        Assert.Equal([109, 7, 8],
            Positions("startLoop 100 endLoop 110 loopGate 0", "0.01 /note/set 1 loopGate 1 startPos 7")[479..482]);

    [Theory]
    [InlineData("startLoop 1000 endLoop 3120")]
    [InlineData("endLoop 3000")]
    [InlineData("startLoop 1000 endLoop 3120 rate -1 startPos 4000")]
    public void A_crossfade_takes_the_click_out_of_a_loop(string loop)
    {
        var read = Tone(100, 48000, 4800);
        var clean = 0.5 * 2 * Math.PI * 100 / 48000;

        Assert.True(Offline.Render($"{read}0 /note/play {Raw} attack 0.02 {loop}", 0.5).SteepestStep > 10 * clean);
        Assert.InRange(Offline.Render($"{read}0 /note/play {Raw} attack 0.02 {loop} crossfade 0.01", 0.5).SteepestStep,
            0, 1.1 * clean);
    }

    [Fact]
    public void With_a_root_frequency_it_plays_in_the_tuning_whatever_the_files_rate()
    {
        var sound = Offline.Render(
            $"{Tone(441, 44100, 4400)}0 /note/play voice loop rootFreq 441 key 67 dur 2 interpolation 4\n1 "
            + $"/tuning/edo 19");

        sound.From(0.1, 0.9).HasPitches(0.01, Sound.StepHz(7));
        sound.From(1.1, 1.9).HasPitches(0.01, Sound.StepHz(7, 19));
    }

    [Theory]
    [InlineData(16)]
    [InlineData(24)]
    [InlineData(32)]
    public void A_stereo_file_of_any_depth_keeps_its_sides(int bits)
    {
        var bytes = Enumerable.Range(0, 200).SelectMany(
            n => BitConverter.GetBytes(n % 2 == 0 ? 1 << 29 : -1 << 30)[(4 - bits / 8)..]).ToArray();
        using (var writer = new WaveFileWriter(scratch.PathOf("s.wav"), new WaveFormat(44100, bits, 2)))
            writer.Write(bytes);
        var offline = new Offline();

        var sound = offline.Play(
            $"0 /buffer/read 3 \"{scratch.PathOf("s.wav")}\"\n0 /note/play voice loop amp 1 buffer 3", 0.1);

        Assert.Equal((0.25f, -0.5f), (sound.Left[^1], sound.Right[^1]));
        Assert.Equal("/reply/buffer/read 3 100 2 44100", Assert.Single(offline.Replies).ToString());
    }

    [Needs("sox")]
    public void Files_as_sox_writes_them_all_play_their_tone()
    {
        string[] kinds =
        [
            "-b 8 a.wav", "-b 24 a.wav", "-b 32 -e float a.wav", "-b 64 -e float a.wav",
            "-b 16 -c 4 a.wav", "-b 32 a.wav",
            "-b 8 a.aiff", "-b 16 a.aiff", "-b 24 -c 2 a.aiff", "-b 32 a.aiff", "-b 16 a.aifc",
        ];
        Assert.All(kinds, kind =>
        {
            var path = scratch.PathOf(kind.Split(' ')[^1]);
            using (var sox = new OutsideProgram("sox", ["-D", "-r", "96000", "-n",
                .. kind.Split(' ')[..^1], path, "synth", "0.1", "sine", "1000", "vol", "0.5"]))
                sox.Finish();
            var sound = Offline.Render($"0 /buffer/read 0 \"{path}\"\n0 /note/play {Raw} rootFreq 1000 freq 1000",
                0.3).From(0.05);
            Assert.InRange(sound.AmplitudeAt(1000), 0.49, 0.86);
            Assert.Equal(sound.AmplitudeAt(1000) * Math.Sqrt(0.5), sound.Rms, 0.002);
        });
    }

    [Fact]
    public void Freeing_a_buffer_that_is_playing_fades_it_and_a_missing_one_is_silent()
    {
        var offline = new Offline();
        var sound = offline.Play(
            $"{Tone(100, 48000, 4800)}0 /note/play {Raw} attack 0.02\n0.2025 /buffer/free 0\n0.3 /note/play {Raw}",
            0.6);

        Assert.InRange(sound.SteepestStep, 0, 1.02 * sound.From(0.1, 0.2).SteepestStep);
        Assert.Equal(0, sound.From(0.22).Peak);
    }

    [Theory]
    [InlineData("", "not a WAV or AIFF")]
    [InlineData("ID3 this is some other kind of file", "not a WAV or AIFF")]
    [InlineData("RIFF\u0010\0\0\0WAVEfmt \u0002\0\0\0..", "cannot be read")]
    public void A_file_that_is_no_sound_is_named_with_the_cause(string contents, string cause) => Assert.Matches(
        $"line 1: /buffer/read: bad.wav: .*{cause}",
        Assert.Throws<Theory.InputException>(
            () => Offline.Render($"0 /buffer/read 0 \"{scratch.Write("bad.wav", contents)}\"")).Message);
}
