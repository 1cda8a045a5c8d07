using System.Diagnostics;
using LiveScales.Theory;
using LiveScales.Worker.Sounds;

namespace LiveScales.Worker.Tests.Sounds;

/// <summary>The files are sox's: 441 frames of a sine at half of full scale, with 50 frames to a cycle.</summary>
public sealed class SoundFileTests : IDisposable
{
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
        Assert.EndsWith("compressed as MuLaw; save it as PCM or floats", Refusal(Sox("wav", "-e u-law")));
    }

    private byte[] Sox(string kind, string format)
    {
        var path = scratch.PathOf("sine." + kind);
        using var sox = Process.Start("sox", $"-V0 -D -r 22050 -n {format} \"{path}\" synth 441s sine 441 vol 0.5");
        sox.WaitForExit();
        return File.ReadAllBytes(path);
    }

    private void AssertSine(byte[] file, int frames, double tolerance = 1e-4)
    {
        var sound = SoundFile.Read(scratch.Write("sound", file));
        Assert.Equal((frames, 22050), (sound.Frames, sound.Rate));
        for (var at = 0; at < sound.Samples.Length; at++)
            Assert.Equal(0.5 * Math.Sin(Math.Tau * (at / sound.Channels) / 50), sound.Samples[at], tolerance);
    }
}
