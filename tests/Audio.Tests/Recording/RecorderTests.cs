using System.Buffers.Binary;
using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;

namespace LiveScales.Audio.Tests.Recording;

public sealed class RecorderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_frame_is_saved_in_order_round_the_ring_and_the_file_is_whole_meanwhile()
    {
        var left = Enumerable.Range(0, 7001 * 4).Select(frame => (float)frame).ToArray();
        var sound = new AudioBuffer(2, left.Length);
        left.CopyTo(sound.Block[0]);
        Array.ConvertAll(left, sample => -sample).CopyTo(sound.Block[1]);
        using var recorder = new Recorder(scratch.PathOf("take.wav"), 1000, Recorder.NewRing(1000, 2), Assert.Fail);
        for (var start = 0; start < left.Length; start += 7001)
        {
            Wait.Until(() => new FileInfo(recorder.Path).Length > 0 && WavFile.Read(recorder.Path).Length == 2 * start);
            Assert.Equal(0, Allocation.Of(() => recorder.Write(sound.Block.Slice(start, 7001))));
        }

        recorder.Dispose();
        Assert.Equal(left.SelectMany(sample => new[] { sample, -sample }), WavFile.Read(recorder.Path));
    }

    [Fact]
    public void An_earlier_take_is_kept_and_an_empty_file_is_used()
    {
        var path = scratch.Write("take.wav", "precious");
        scratch.Write("take-2.wav", "also precious");
        var empty = scratch.Write("take-3.wav", "");
        using var recorder = Record(path);
        Assert.Equal(empty, recorder.Path);
        Assert.Equal("precious", File.ReadAllText(path));
    }

    [Fact]
    public void A_place_where_no_take_can_be_is_refused_at_once()
    {
        foreach (var path in new[] { "", scratch.Folder, scratch.PathOf("absent/take.wav") })
            Assert.Contains(path, Assert.ThrowsAny<IOException>(() => Record(path)).Message);
    }

    [Fact]
    public void A_full_disk_stops_the_recording_says_so_and_leaves_it_playable()
    {
        var disk = new byte[100_000];
        var said = new List<string>();
        var block = new AudioBuffer(2, 48000);
        using var recorder = new Recorder(
            new SmallDisk(disk, disk.Length), "take.wav", 48000, Recorder.NewRing(48000, 2), said.Add);
        recorder.Write(block.Block);
        Wait.Until(() => !recorder.IsRecording);
        for (var second = 0; second < 20; second++)
            recorder.Write(block.Block);
        Assert.Contains("take.wav has stopped, and the music plays on: No space", Assert.Single(said));
        using var reader = new NAudio.Wave.WaveFileReader(new MemoryStream(disk));
        Assert.Equal(8192, reader.SampleCount);
    }

    [Fact]
    public void Past_4_GB_the_header_is_rf64_and_writing_makes_no_garbage()
    {
        var start = new byte[94];
        var block = new AudioBuffer(2, 1 << 20);
        using var wav = new WavWriter(new SmallDisk(start, long.MaxValue), 96000, 2);
        wav.Write(block.Block);
        Assert.Equal(0, Allocation.Of(() =>
        {
            for (var count = 1; count < 513; count++)
                wav.Write(block.Block);
        }));

        Assert.Equal("RF64\xFF\xFF\xFF\xFFWAVEds64", System.Text.Encoding.Latin1.GetString(start, 0, 16));
        Assert.Equal([(513L << 23) + 86, 513L << 23, 513L << 20],
            new[] { 20, 28, 36 }.Select(offset => BinaryPrimitives.ReadInt64LittleEndian(start.AsSpan(offset))));
    }

    [Needs("sox")]
    public void Sox_reads_a_file_without_complaint()
    {
        using (var wav = new WavWriter(scratch.PathOf("out.wav"), 44100, 2))
            wav.Write(new AudioBlock((float[])[0.5f, 0, 0, 0, 0, -0.25f], 2, 3, 3));
        using var sox = new OutsideProgram("sox", [scratch.PathOf("out.wav"), "-t", "dat", "-"]);
        Assert.Matches(@"^; Sample Rate 44100\s+; Channels 2\s+0\s+0.5\s+0\s+\S+\s+0\s+0\s+\S+\s+0\s+-0.25\s*$",
            sox.Finish());
    }

    [Needs("sox")]
    public void Sox_finds_each_of_1_4_or_6_channels_in_its_place_in_a_written_file()
    {
        foreach (var channels in new[] { 1, 4, 6 })
        {
            var path = scratch.PathOf($"written-{channels}.wav");
            var sound = new AudioBuffer(channels, 20_000).Block;
            Ramp.Fill(sound, firstFrame: 0);
            using (var wav = new WavWriter(path, 48000, channels))
                wav.Write(sound);

            AssertHoldsRamp(path, channels, sound.Frames);
        }
    }

    [Needs("sox")]
    public void Sox_finds_each_of_1_4_or_6_channels_in_its_place_in_a_take_that_went_round_the_ring()
    {
        const int blockFrames = 7001;
        foreach (var channels in new[] { 1, 4, 6 })
        {
            var path = scratch.PathOf($"take-{channels}.wav");
            var buffer = new AudioBuffer(channels, blockFrames);
            using (var recorder = new Recorder(path, 1000, Recorder.NewRing(1000, channels), Assert.Fail))
            {
                for (var start = 0; start < 3 * blockFrames; start += blockFrames)
                {
                    Wait.Until(() => new FileInfo(path).Length > 0 && WavFile.Read(path).Length == channels * start);
                    Ramp.Fill(buffer.Block, start);
                    recorder.Write(buffer.Block);
                }
            }

            AssertHoldsRamp(path, channels, 3 * blockFrames);
        }
    }

    private static void AssertHoldsRamp(string path, int channels, int frames)
    {
        var samples = WavFile.ReadWithSox(path, channels);
        Assert.Equal(frames * channels, samples.Length);
        Assert.Equal(0, Ramp.CountBreaks(samples, channels));
    }

    private static Recorder Record(string path) => new(path, 48000, Recorder.NewRing(48000, 2), Assert.Fail);
}
