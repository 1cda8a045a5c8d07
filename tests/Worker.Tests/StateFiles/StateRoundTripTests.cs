using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;
using LiveScales.Protocol.Tunings;
using LiveScales.Theory;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Tests.StateFiles;

public sealed class StateRoundTripTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Saved => scratch.PathOf("concert.json");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_random_state_is_saved_and_loaded_unchanged()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var state = new RandomChanges(seed).ApplyTo(new InstrumentState());
            state.SetBufferFile(seed % state.BufferFiles.Length, scratch.PathOf("choir.wav"));
            var worker = new SimulatedWorker(state);
            Assert.Equal("/reply/state/save", Assert.Single(worker.Run($"/state/save \"{Saved}\"")).Address);

            Assert.Empty(worker.Run($"/state/load \"{Saved}\"").ConvertAll(reply => $"seed {seed}: {reply}"));

            var sent = Assert.Single(worker.Written, sent => sent.Kind == PipeMessageKind.LoadState);
            var restored = new InstrumentState();
            restored.Load(FieldSerializer.Read(sent.Payload, new InstrumentState()));
            foreach (var part in state.Parts)
            {
                if (SavedPart.SavedAspectsOf(part) != part.Tuner.OwnAspects)
                    part.Tuner.Commit(TuningAspects.All);
            }
            Assert.Equal(state.Describe().Count, restored.Describe().Count);
            foreach (var (line, restoredLine) in state.Describe().Zip(restored.Describe()))
                Assert.True(AreAlike(line, restoredLine), $"Seed {seed} saved\n{line}\nand loaded\n{restoredLine}");
        }
    }

    [Fact]
    public void A_part_that_alone_plays_the_keyboard_map_of_main_keeps_its_keys()
    {
        var state = new InstrumentState().Apply("/parts/add pad");
        var steps = new TuningSteps();
        steps.SetEqual(12, 1200);
        steps.FixKeys([.. Enumerable.Range(0, 128).Select(key => 200.0 + key)], new TuningRoot(60, 260));
        state.Main.Tuner.Adopt(steps);
        state.Apply("/part/pad/keyboard/layout map; /keyboard/layout white");

        new SimulatedWorker(state).Run($"/state/save \"{Saved}\"");

        Assert.Equal(267, StateFile.Read(Saved).Parts.Find("pad")!.Tuning.KeyHz(67), 1e-6);
    }

    [Theory]
    [InlineData("[\"/volume\",99]", "GAIN")]
    [InlineData("[\"/midi/out\",\"mts\",2,1,16]", "mts plays on one channel")]
    [InlineData("[\"/panic\"]", "is not a setting")]
    public void A_file_that_is_bad_in_its_last_row_sends_the_host_nothing_but_the_error(string row, string cause)
    {
        var worker = new SimulatedWorker(new InstrumentState().Apply("/tuning/edo 19; /volume 0.5"));
        worker.Run($"/state/save \"{Saved}\"");
        var text = File.ReadAllText(Saved);
        File.WriteAllText(Saved, text.Insert(text.LastIndexOf("\n  ],", StringComparison.Ordinal), "," + row));

        var error = Assert.Single(worker.Run($"/state/load \"{Saved}\""));

        Assert.Equal("/error", error.Address);
        Assert.Contains(cause, error.ToString());
        Assert.Equal(PipeMessageKind.JobDone, Assert.Single(worker.Written).Kind);
    }

    /// <summary>A pitch that is worked out afresh may differ in its last digits.</summary>
    private static bool AreAlike(string line, string other) =>
        line.Split(' ').SequenceEqual(other.Split(' '), EqualityComparer<string>.Create(AreSameOrNear));

    private static bool AreSameOrNear(string? word, string? other)
    {
        if (NumberText.TryParse(word, out var number) && NumberText.TryParse(other, out var otherNumber))
            return Math.Abs(number - otherNumber) < 1e-6;
        return word == other;
    }
}
