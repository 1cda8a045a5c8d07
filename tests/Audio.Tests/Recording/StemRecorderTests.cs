using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;

namespace LiveScales.Audio.Tests.Recording;

public sealed class StemRecorderTests : IDisposable
{
    /// <summary>At this rate the ring holds 10,000 frames.</summary>
    private const int Rate = 1000;

    private const int BlockFrames = 4001;

    private readonly Scratch scratch = new();
    private readonly AudioBuffer mix = new(2, BlockFrames);
    private readonly List<string> said = [];

    /// <summary>The recorder's thread waits for this when it asks for a name, as it would for a slow disk.</summary>
    private readonly Lock disk = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_stalled_disk_loses_the_same_frames_from_the_mix_and_the_stems_and_says_so()
    {
        using (var recorder = Record("take.wav", "stems"))
        {
            lock (disk)
            {
                Play(recorder, block: 0);
                Play(recorder, block: 1);
                Assert.Equal(0, Allocation.Of(() => Play(recorder, block: 2)));
            }

            Wait.Until(() => said.Count > 0);
            Assert.Equal(0, Allocation.Of(() => Play(recorder, block: 3)));
        }

        var take = WavFile.Read(scratch.PathOf("take.wav"));
        Assert.Contains($"{BlockFrames} frames are missing", Assert.Single(said));
        Assert.Equal((2 * 3 * BlockFrames, 1), (take.Length, Ramp.CountBreaks(take, 2)));
        Assert.Equal(take, WavFile.Read(scratch.PathOf("stems/main.wav")));
        Assert.Equal(new float[take.Length], WavFile.Read(scratch.PathOf("stems/effects.wav")));
    }

    [Fact]
    public void A_full_disk_under_the_stems_stops_them_says_so_and_leaves_the_mix_recording()
    {
        var writer = new StemWriter(PartIn, _ => new WavWriter(new SmallDisk([], 1000), Rate, 2));
        var ring = Recorder.NewRing(Rate, 2);
        var path = scratch.PathOf("take.wav");
        var stems = new StemRecorder("stick", writer, ring.CapacityFrames);
        using (var recorder = new Recorder(File.Create(path), path, Rate, ring, said.Add, stems))
        {
            Play(recorder, block: 0);
            Wait.Until(() => !stems.IsRecording);
            Play(recorder, block: 1);
            Assert.True(recorder.IsRecording);
        }

        Assert.Contains("stems in stick have stopped, and the music plays on: No space", Assert.Single(said));
        Assert.Equal(2 * 2 * BlockFrames, WavFile.Read(path).Length);
    }

    [Fact]
    public void A_full_disk_under_the_mix_stops_the_stems_too()
    {
        var writer = new StemWriter(PartIn, name => new WavWriter(scratch.PathOf($"{name}.wav"), Rate, 2));
        var ring = Recorder.NewRing(Rate, 2);
        var stems = new StemRecorder(scratch.Folder, writer, ring.CapacityFrames);
        using var recorder = new Recorder(new SmallDisk([], 1000), "take.wav", Rate, ring, said.Add, stems);

        Play(recorder, block: 0);

        Wait.Until(() => !recorder.IsRecording);
        Assert.False(stems.IsRecording);
        Assert.Contains("take.wav has stopped", Assert.Single(said));
    }

    [Fact]
    public void The_mix_and_the_folder_take_the_first_number_at_which_both_are_free()
    {
        Record("other.wav", "gig").Dispose();
        scratch.Write("gig-2.wav", "precious");

        using var recorder = Record("gig.wav", "gig/");

        Assert.Equal((scratch.PathOf("gig-3.wav"), scratch.PathOf("gig-3")), (recorder.Path, recorder.Stems!.Folder));
    }

    [Fact]
    public void A_stem_does_not_replace_a_file_of_its_name()
    {
        var path = scratch.Write("main.wav", "precious");

        using (var recorder = Record("take.wav", "."))
            Play(recorder, block: 0);

        Assert.Equal("precious", File.ReadAllText(path));
        Assert.Equal(WavFile.Read(scratch.PathOf("take.wav")), WavFile.Read(scratch.PathOf("main-2.wav")));
    }

    [Theory]
    [InlineData("take.wav", "notes.txt", "notes.txt is a file, and stems need a folder")]
    [InlineData("take.wav", "absent/stems", "there is no folder")]
    [InlineData("absent/take.wav", "stems", "take.wav")]
    public void A_place_where_no_take_can_be_is_refused_and_leaves_nothing(string take, string stems, string cause)
    {
        var notes = scratch.Write("notes.txt", "");

        Assert.Contains(cause, Assert.ThrowsAny<IOException>(() => Record(take, stems)).Message);
        Assert.Equal([notes], Directory.GetFileSystemEntries(scratch.Folder));
    }

    private Recorder Record(string take, string stems) => Recorder.WithStems(
        scratch.PathOf(take), scratch.PathOf(stems), PartIn, Rate, Recorder.NewRing(Rate, 2), said.Add);

    private StemPart PartIn(int slot)
    {
        lock (disk)
            return new StemPart(slot == 0 ? "main" : "", NeedsFile: slot == 0);
    }

    /// <summary>Plays a block of the ramp as both the mix and the stem of the first slot.</summary>
    private void Play(Recorder recorder, int block)
    {
        Ramp.Fill(mix.Block, block * BlockFrames);
        Ramp.Fill(recorder.Stems!.NextBlock(BlockFrames).Pair(0), block * BlockFrames);
        recorder.Write(mix.Block);
    }
}
