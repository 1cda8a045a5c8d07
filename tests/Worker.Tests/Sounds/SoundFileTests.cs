using System.Diagnostics;
using System.Text;
using LiveScales.Engine.Models.Loop;
using LiveScales.Theory;
using LiveScales.Theory.Tunings;
using LiveScales.Worker.Sounds;

namespace LiveScales.Worker.Tests.Sounds;

/// <summary>The files are sox's: 441 frames of a sine at half of full scale, with 50 frames to a cycle.</summary>
public sealed class SoundFileTests : IDisposable
{
    /// <summary>
    /// This has four frames, a loop between markers at 1 and 3, and key 57 to be lowered by 10 cents.
    /// </summary>
    private const string SampledAiff = "464F524D 0000006E 41494646"
        + "434F4D4D 00000012 0001 00000004 0010 400EAC44000000000000"
        + "4D41524B 00000014 0002 0007 00000001 02414200 0008 00000003 0000"
        + "494E5354 00000014 39F6 007F017F 0000 0001 0007 0008 0000 0000 0000"
        + "53534E44 00000010 00000000 00000000 4000C0004000C000";

    private const string Au = "2E736E64 00000018 00000008 00000006 00001F40 00000001 3F000000 BF000000";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Needs("sox")]
    public void Every_depth_of_wav_and_aiff_gives_the_same_sound() => Assert.All(
        from kind in new[] { "wav", "aiff", "aifc" }
        from format in new[] { "-b 8", "-b 16 -c 2", "-b 24", "-b 32 -c 6", "-e float -b 32 -c 2", "-e float -b 64" }
        select (kind, format),
        file => AssertSine(Sox(file.kind, file.format), 441, file.format == "-b 8" ? 0.008 : 1e-4));

    [Needs("sox")]
    public void The_little_endian_aiff_of_macos_and_floats_in_an_extensible_wav_give_the_same_sound()
    {
        var aiff = Sox("aifc", "-b 16");
        "sowt"u8.CopyTo(aiff.AsSpan(aiff.AsSpan().IndexOf("NONE"u8)));
        for (var at = aiff.Length - 2 * 441; at < aiff.Length; at += 2)
            aiff.AsSpan(at, 2).Reverse();
        AssertSine(aiff, 441);

        const int SubFormatAt = 44;
        const int FloatFormat = 3;
        var wav = Sox("wav", "-b 32");
        wav[SubFormatAt] = FloatFormat;
        Sox("wav", "-e float -b 32")[^(4 * 441)..].CopyTo(wav, wav.Length - 4 * 441);
        AssertSine(wav, 441);
    }

    [Needs("sox")]
    public void A_file_that_was_cut_short_gives_its_whole_frames()
    {
        AssertSine(Sox("wav", "-b 24 -c 2")[..^601], 340);
        AssertSine(Sox("aiff", "-b 24 -c 2")[..^601], 340);
        Assert.Equal(
            ["sound: is cut short, and holds 340 of its 441 frames"], Read(Sox("au", "-b 24 -c 2")[..^601]).Warnings);
    }

    [Needs("sox")]
    public void A_wav_whose_recorder_never_filled_in_its_sizes_is_read_to_its_end() => Assert.All(
        new (int Whole, int Sound)[] { (0, 0), (8, 0), (36, 0), (-1, 0), (-1, -1) },
        sizes =>
        {
            var wav = Sox("wav", "-b 16 -c 2");
            BitConverter.GetBytes(sizes.Whole).CopyTo(wav, 4);
            BitConverter.GetBytes(sizes.Sound).CopyTo(wav, 40);
            AssertSine(wav, 441);
        });

    [Needs("sox")]
    public void What_cannot_be_read_says_why()
    {
        string Refusal(byte[] file) =>
            Assert.Throws<InputException>(() => SoundFile.Read(scratch.Write("a", file))).Message;
        Assert.EndsWith("its header is cut short", Refusal(Sox("wav", "-b 16")[..30]));
        Assert.EndsWith("its header is cut short", Refusal(Sox("aiff", "-b 16")[..30]));
        Assert.EndsWith("compressed as Adpcm; save it as PCM or floats", Refusal(Sox("wav", "-e ms-adpcm")));
    }

    [Needs("sox")]
    public void Big_endian_wav_and_au_give_the_same_sound() => Assert.All(
        from kind in new[] { "wav", "au" }
        from format in new[] { "-b 16 -c 2", "-b 24", "-b 32 -c 6", "-e float -b 32", "-e float -b 64" }
        select (kind, format),
        file => AssertSine(Sox(file.kind, "-B " + file.format), 441));

    [Needs("sox")]
    public void A_law_and_mu_law_give_the_same_sound() => Assert.All(
        new[] { (Sox: "-e a-law", Aiff: "alaw"), (Sox: "-e u-law", Aiff: "ulaw") },
        law =>
        {
            AssertSine(Sox("wav", law.Sox), 441, 0.016);
            AssertSine(Sox("au", law.Sox), 441, 0.016);
            var aiff = Sox("aifc", "-b 8");
            Encoding.ASCII.GetBytes(law.Aiff).CopyTo(aiff, aiff.AsSpan().IndexOf("NONE"u8));
            Sox("raw", law.Sox).CopyTo(aiff, aiff.AsSpan().IndexOf("SSND"u8) + 16);
            AssertSine(aiff, 441, 0.016);
        });

    [Theory]
    [InlineData(12, 2, "0040 F0BF")]
    [InlineData(20, 3, "000040 F0FFBF")]
    [InlineData(24, 4, "00000040 00FFFFBF")]
    [InlineData(24, 4, "00004000 FFFFBFFF")]
    [InlineData(16, 0, "0040 00C0")]
    public void A_sample_may_be_narrower_than_its_word(int bits, int frameBytes, string data)
    {
        var samples = Read(Wav(Format(bits, frameBytes), Chunk("data", data))).Samples;
        Assert.Equal([0.5, -0.5], samples.Select(sample => Math.Round(sample, 2)));
    }

    [Theory]
    [InlineData("00")]
    [InlineData("20")]
    [InlineData("")]
    public void Chunks_come_in_any_order_and_an_odd_one_with_any_padding(string padding) => Assert.Equal(
        [0.5f], Read(Wav(Chunk("note", "414243") + padding, Chunk("data", "0040"), Format(16, 2))).Samples);

    [Theory]
    [InlineData(0, 2, 5, 6, null)]
    [InlineData(0, 2, 8, 8, null)]
    [InlineData(1, 2, 5, 6, "its loop is meant to run backwards")]
    [InlineData(0, 2, 90, 0, "its loop, from frame 2 to 90, does not fit")]
    [InlineData(0, 5, 2, 0, "its loop, from frame 5 to 2, does not fit")]
    public void A_wav_brings_its_root_and_loop(int type, int first, int last, int end, string? warning)
    {
        var sound = Read(Sampled(type, first, last));
        Assert.Equal(440 * Math.Pow(2, 25 / 1200.0), sound.Sampler.RootHz, 1e-6);
        Assert.Equal((end == 0 ? 0 : first, end), (sound.Sampler.LoopStart, sound.Sampler.LoopEnd));
        Assert.Matches(warning is null ? "^$" : $"^sound: {warning}", string.Concat(sound.Warnings));
    }

    [Fact]
    public void An_aiff_brings_its_root_and_loop() =>
        Assert.Equal(new SamplerSettings(Pitch.NoteToHz(57.1), 1, 3), Read(BytesOf(SampledAiff)).Sampler);

    [Fact]
    public void Any_damage_gives_a_sound_that_can_be_played_or_a_refusal()
    {
        var random = new Random(1);
        byte[][] files = [Sampled(0, 2, 5), BytesOf(SampledAiff), BytesOf(Au)];
        for (var round = 0; round < 2000; round++)
        {
            var whole = files[round % files.Length];
            var bytes = whole[..Math.Min(random.Next(1, 4 * whole.Length), whole.Length)];
            for (var hits = random.Next(4); hits > 0; hits--)
                bytes[random.Next(bytes.Length)] = (byte)(random.Next(3) == 0 ? 0 : random.Next(256));
            var error = Record.Exception(() =>
            {
                var sound = Read(bytes);
                Assert.True(sound is { Frames: > 0, Rate: > 0 } && sound.Samples.All(float.IsFinite));
                Assert.InRange(sound.Sampler.LoopEnd, sound.Sampler.LoopStart, sound.Frames);
            });
            Assert.True(error is null or InputException, $"{Convert.ToHexString(bytes)}: {error}");
        }
    }

    private static byte[] BytesOf(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    private static string Words(params int[] values) =>
        Convert.ToHexString([.. values.SelectMany(BitConverter.GetBytes)]);

    private static string Chunk(string name, string contents) =>
        Convert.ToHexString(Encoding.ASCII.GetBytes(name)) + Words(BytesOf(contents).Length) + contents;

    private static string Format(int bits, int frameBytes) =>
        Chunk("fmt ", Words(1 << 16 | 1, 8000, 8000 * frameBytes, bits << 16 | frameBytes));

    private static byte[] Wav(params string[] chunks) => BytesOf(Chunk("RIFF", "57415645" + string.Concat(chunks)));

    /// <summary>Makes a WAV of eight frames with a loop, whose root is a quarter of a semitone above key 69.</summary>
    private static byte[] Sampled(int type, int first, int last) => Wav(
        Format(16, 2),
        Chunk("data", Words(1, 2, 3, 4)),
        Chunk("smpl", Words(0, 0, 0, 69, 1 << 30, 0, 0, 1, 0) + Words(0, type, first, last, 0, 0)));

    private SoundFile Read(byte[] file) => SoundFile.Read(scratch.Write("sound", file));

    private byte[] Sox(string kind, string format)
    {
        var path = scratch.PathOf("sine." + kind);
        using var sox = Process.Start("sox", $"-V0 -D -r 22050 -n {format} \"{path}\" synth 441s sine 441 vol 0.5");
        sox.WaitForExit();
        return File.ReadAllBytes(path);
    }

    private void AssertSine(byte[] file, int frames, double tolerance = 1e-4)
    {
        var sound = Read(file);
        Assert.Equal((frames, 22050), (sound.Frames, sound.Rate));
        for (var at = 0; at < sound.Samples.Length; at++)
            Assert.Equal(0.5 * Math.Sin(Math.Tau * (at / sound.Channels) / 50), sound.Samples[at], tolerance);
    }
}
