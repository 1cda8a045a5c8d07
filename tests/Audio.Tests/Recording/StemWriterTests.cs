using LiveScales.Audio.Recording;
using LiveScales.Engine.Blocks;
using LiveScales.Engine.Mixer;
using LiveScales.Engine.Parts;

namespace LiveScales.Audio.Tests.Recording;

public sealed class StemWriterTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly StemPart[] slots = [.. Enumerable.Repeat(new StemPart("", NeedsFile: false), PartSlots.Count)];
    private readonly StemWriter writer;

    public StemWriterTests() =>
        writer = new StemWriter(slot => slots[slot], name => new WavWriter(scratch.PathOf($"{name}.wav"), 48000, 2));

    public void Dispose()
    {
        writer.Dispose();
        scratch.Dispose();
    }

    [Fact]
    public void A_name_keeps_its_file_when_its_slot_goes_to_another_and_it_returns_elsewhere()
    {
        slots[1] = new StemPart("bass", NeedsFile: true);
        WriteFrame(slot: 1, 0.1f);
        slots[1] = new StemPart("lead", NeedsFile: true);
        WriteFrame(slot: 1, 0.2f);
        slots[63] = new StemPart("Bass", NeedsFile: true);
        WriteFrame(slot: 63, 0.3f);
        WriteFrame(StemLayout.EffectsPair, 0.4f);
        writer.Flush();

        Assert.Equal(["bass.wav", "effects.wav", "lead.wav"], FileNames());
        Assert.Equal([0.1f, -0.1f, 0, 0, 0.3f, -0.3f, 0, 0], WavFile.Read(scratch.PathOf("bass.wav")));
        Assert.Equal([0, 0, 0.2f, -0.2f, 0, 0, 0, 0], WavFile.Read(scratch.PathOf("lead.wav")));
        Assert.Equal([0, 0, 0, 0, 0, 0, 0.4f, -0.4f], WavFile.Read(scratch.PathOf("effects.wav")));
    }

    [Fact]
    public void A_removed_part_has_a_file_only_if_it_is_heard_and_a_part_that_comes_last_has_a_silent_one()
    {
        slots[1] = new StemPart("gone", NeedsFile: false);
        slots[2] = new StemPart("ringing", NeedsFile: false);
        WriteFrame(slot: 2, 0.1f);
        WriteFrame(slot: 2, 0);
        slots[3] = new StemPart("last", NeedsFile: true);
        writer.Flush();

        Assert.Equal(["effects.wav", "last.wav", "ringing.wav"], FileNames());
        Assert.Equal([0.1f, -0.1f, 0, 0], WavFile.Read(scratch.PathOf("ringing.wav")));
        Assert.Equal([0, 0, 0, 0], WavFile.Read(scratch.PathOf("last.wav")));
    }

    [Fact]
    public void Writing_to_open_files_makes_no_garbage()
    {
        slots[0] = new StemPart("main", NeedsFile: true);
        slots[1] = new StemPart("ringing", NeedsFile: false);
        WriteFrame(slot: 1, 0.1f);
        writer.Flush();
        var silence = new AudioBuffer(StemLayout.Channels, 100);

        Assert.Equal(0, Allocation.Of(() =>
        {
            writer.Write(silence.Block);
            writer.Flush();
        }));
    }

    private void WriteFrame(int slot, float sample)
    {
        var stems = new AudioBuffer(StemLayout.Channels, 1).Block;
        stems[2 * slot][0] = sample;
        stems[2 * slot + 1][0] = 0 - sample;
        writer.Write(stems);
    }

    private IEnumerable<string?> FileNames() => Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Order();
}
