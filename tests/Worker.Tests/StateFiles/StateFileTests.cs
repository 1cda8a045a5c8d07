using LiveScales.Protocol.Clients;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Tests.StateFiles;

public sealed class StateFileTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly SimulatedWorker worker = new(new InstrumentState().Apply("/tuning/edo 5"));

    private string Saved => scratch.PathOf("concert.json");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("\"root_key\": 60", "\"root_key\": 60.0")]
    [InlineData("\"version\": 2", "\"version\": \"2\"")]
    [InlineData("[240,", "[\"240\",")]
    public void A_number_in_a_state_file_may_be_spelt_another_way(string old, string edited)
    {
        var path = Edit(old, edited);
        Assert.Equal(StateAfterLoading(Saved), StateAfterLoading(path));
    }

    [Theory]
    [InlineData("\"root_key\": 60", "\"root_key\": null", "line 7: tuning.root_key has the wrong kind of value")]
    [InlineData("[240,", "[\"n/a\",", "line 6: tuning.cents[0] has the wrong kind of value")]
    [InlineData("\"root_key\": 60,", "", "tuning lacks 'root_key'")]
    [InlineData("[240,", "[NaN,", "line 6: 'N' is an invalid start of a value.")]
    public void A_mistake_is_told_in_the_files_own_words(string old, string edited, string cause) =>
        Assert.EndsWith(cause, Assert.Throws<InputException>(() => StateFile.Read(Edit(old, edited))).Message);

    [Theory]
    [InlineData("\"version\": 2", "\"version\": 3", "has version 3 of the format")]
    [InlineData("[\"/volume\",1]", "[\"/volume\",99]", "GAIN")]
    [InlineData("[\"/volume\",1]", "[\"/eval\",\"1\"]", "is not a setting")]
    [InlineData("\"divided_cents\": null", "\"divided_cents\": 1e-310", "divided_cents must be null")]
    [InlineData("\"layout\"", "layout", "edited.json, line ")]
    public void A_faulty_file_is_named_with_the_cause(string good, string bad, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => StateFile.Read(Edit(good, bad))).Message);

    [Fact]
    public void Saving_replaces_nothing_but_an_earlier_state()
    {
        File.WriteAllText(Saved, "my set list, and its livescales-state files");

        Assert.Contains("is not a state file", Save().ToString());

        Assert.Equal("my set list, and its livescales-state files", File.ReadAllText(Saved));
    }

    [Needs("mkfifo")]
    public void Saving_replaces_no_pipe()
    {
        using var made = new OutsideProgram("mkfifo", [Saved]);
        made.Finish();

        Assert.Contains("is a pipe or a device", Save().ToString());
    }

    [Needs("sh")]
    public void Saving_through_a_link_replaces_what_it_leads_to()
    {
        var target = scratch.Write("synced.json", "");
        File.CreateSymbolicLink(Saved, "synced.json");

        Save();

        Assert.Contains("5-EDO", File.ReadAllText(target));
    }

    private static string StateAfterLoading(string path)
    {
        var state = new InstrumentState();
        state.Load(StateFile.Read(path));
        return string.Join('\n', new SimulatedWorker(state).Run("/query/server/state"));
    }

    private Reply Save() => Assert.Single(worker.Run($"/state/save \"{Saved}\""));

    /// <summary>Saves the state, and gives the path of a copy that a person has edited.</summary>
    private string Edit(string old, string edited)
    {
        Save();
        var text = File.ReadAllText(Saved);
        Assert.Contains(old, text);
        return scratch.Write("edited.json", text.Replace(old, edited));
    }
}
