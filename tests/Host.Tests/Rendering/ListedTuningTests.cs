using LiveScales.Host.Rendering;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>These tests are of the files that <c>/keyboard/programs</c> lists.</summary>
public sealed class ListedTuningTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly SimulatedHost host = new();
    private readonly InlineWorker worker;

    public ListedTuningTests()
    {
        worker = new(host.Instrument, new CallContext(), new RecordedLog());
        scratch.Write("five.scl", "five\n5\n9/8\n5/4\n3/2\n5/3\n2/1\n");
    }

    private string Five => scratch.PathOf("five.scl");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("state.json")]
    [InlineData("lost.scl")]
    [InlineData("lost.kbm")]
    public void A_list_with_a_file_that_is_no_tuning_is_refused_at_once(string file)
    {
        host.Send("/keyboard/programs", 19);
        host.Send("/state/save", scratch.PathOf("state.json"));
        Finish();

        host.Send("/keyboard/programs", 12, Five, scratch.PathOf(file));

        var error = Assert.Single(Finish());
        Assert.StartsWith("/error /keyboard/programs", error);
        Assert.Contains(file, error);
        Assert.Equal(["19"], host.Instrument.State.Main.TuningList);
    }

    [Fact]
    public void A_program_change_that_follows_a_list_waits_for_its_files_to_be_checked()
    {
        host.Send("/parts/add", "bass");
        host.Send("/part/bass/keyboard/programs", 19, Five);
        host.Send("/part/bass/midi", 0xC0, 1);

        Assert.DoesNotContain(Finish(), reply => reply.StartsWith("/error", StringComparison.Ordinal));
        Assert.Equal(5, host.Instrument.State.Parts.Find("bass")!.Tuning.Current.Size);
        Assert.Empty(host.Instrument.State.Main.TuningList);
    }

    [Fact]
    public void A_state_whose_listed_file_has_gone_loads_with_a_warning()
    {
        host.Send("/keyboard/programs", Five);
        host.Send("/state/save", scratch.PathOf("state.json"));
        host.Send("/keyboard/programs");
        Finish();
        File.Delete(Five);

        host.Send("/state/load", scratch.PathOf("state.json"));

        Assert.Matches("^/warning /state/load .*five.scl: no such file", Assert.Single(Finish()));
        Assert.Equal([Five], host.Instrument.State.Main.TuningList);
    }

    /// <summary>Lets the worker finish, and gives the replies.</summary>
    private List<string> Finish()
    {
        worker.Pump();
        return host.ReplyLines();
    }
}
