using NAudio.Wave;

namespace LiveScales.Host.Tests.Rendering;

public sealed class BufferTests : IDisposable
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

    [Fact]
    public void With_a_root_frequency_it_plays_in_the_tuning_whatever_the_files_rate()
    {
        var sound = CueRenderer.Render(
            $"{Tone(441, 44100, 4400)}0 /note/play voice loop rootFreq 441 key 67 dur 2 interpolation 4\n"
            + "1 /tuning/edo 19");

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
        var renderer = new CueRenderer();

        var sound = renderer.Play(
            $"0 /buffer/read 3 \"{scratch.PathOf("s.wav")}\"\n0 /note/play voice loop amp 1 buffer 3", 0.1);

        Assert.Equal((0.25f, -0.5f), (sound.Left[^1], sound.Right[^1]));
        Assert.Equal("/reply/buffer/read 3 100 2 44100", Assert.Single(renderer.Replies).ToString());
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
            var sound = CueRenderer.Render($"0 /buffer/read 0 \"{path}\"\n0 /note/play {Raw} rootFreq 1000 freq 1000",
                0.3).From(0.05);
            Assert.InRange(sound.AmplitudeAt(1000), 0.49, 0.86);
            Assert.Equal(sound.AmplitudeAt(1000) * Math.Sqrt(0.5), sound.Rms, 0.002);
        });
    }

    [Theory]
    [InlineData("Pbind({ voice: 'loop', rootFreq: 100, freq: 300, dur: Pseq([1], 1) }).play()")]
    [InlineData("send('/set', 'voice', 'loop', 'rootFreq', 100); send('/note/on', 60, 100, 'freq', 300)")]
    [InlineData("send('/note/play', 'voice', 'loop', 'id', 1); send('/note/set', 1, 'rate', 3)")]
    public void A_patchs_first_note_waits_for_its_sound(string code)
    {
        Tone(100, 48000, 4800);
        var patch = scratch.Write("patch.js", $"send('/buffer/read', 0, 'sound.wav'); {code}");
        var sound = new CueRenderer().PlayScripted(patch, new Host.Rendering.CueList("patch.js", []), 0.6);

        Assert.True(sound.From(0, 0.01).Peak > 0);
        sound.From(0.1).HasPitches(0.05, 300);
    }

    [Fact]
    public void Freeing_a_buffer_that_is_playing_fades_it_and_a_missing_one_is_silent()
    {
        var renderer = new CueRenderer();
        var sound = renderer.Play(
            $"{Tone(100, 48000, 4800)}0 /note/play {Raw} attack 0.02\n0.2025 /buffer/free 0\n0.3 /note/play {Raw}",
            0.6);

        Assert.InRange(sound.SteepestStep, 0, 1.02 * sound.From(0.1, 0.2).SteepestStep);
        Assert.Equal(0, sound.From(0.22).Peak);
    }

    [Theory]
    [InlineData("", "not a WAV, AIFF or AU")]
    [InlineData("ID3 this is some other kind of file", "not a WAV, AIFF or AU")]
    [InlineData("RIFF\u0010\0\0\0WAVEfmt \u0002\0\0\0..", "cannot be read")]
    public void A_file_that_is_no_sound_is_named_with_the_cause(string contents, string cause) => Assert.Matches(
        $"line 1: /buffer/read: bad.wav: .*{cause}",
        Assert.Throws<Theory.InputException>(
            () => CueRenderer.Render($"0 /buffer/read 0 \"{scratch.Write("bad.wav", contents)}\"")).Message);
}
