namespace LiveScales.Host.Tests.Serving;

public class TuningTests
{
    [Fact]
    public void A_loaded_file_is_followed_as_it_is_saved_and_a_broken_one_changes_nothing()
    {
        using var scratch = new Scratch();
        var path = scratch.Write("mine.scl", "Mine\n2\n3/2\n2/1\n");
        using var server = new LiveServer();
        double Ratio() => Math.Round((double)server.Client.Ask("tuning/keys")[61]! / Sound.StepHz(0), 5);
        server.Client.Send("/tuning/load", path);
        Assert.Equal(1.5, Ratio());

        // As an editor that saves by renaming does.
        File.Move(scratch.Write("draft", "Mine\r\n2\r\n5/4\r\n2/1\r\n"), path, overwrite: true);
        Wait.Until(() => Ratio() == 1.25);

        File.WriteAllText(path, "Mine\n2\nfive\n2/1\n");
        server.Process.WaitForOutput("mine.scl, line 3");
        Assert.Equal(1.25, Ratio());

        File.WriteAllText(path, "Mine\n2\n7/4\n2/1\n");
        Wait.Until(() => Ratio() == 1.75);

        // The server is warm by now, so these saves come before the watcher's first look.
        for (var round = 0; round < 3; round++)
        {
            server.Client.Send("/tuning/load", scratch.Write($"{round}.scl", "Next\n2\n3/2\n2/1\n"));
            Assert.Equal(1.5, Ratio());
            scratch.Write($"{round}.scl", "Next\n2\n11/8\n2/1\n");
            Wait.Until(() => Ratio() == 1.375);
        }
    }

    [Fact]
    public void The_first_name_finds_its_catalogue_ready()
    {
        using var server = new LiveServer();
        server.Client.Ask("tuning/keys");
        var before = server.Stat("host_allocated_bytes");

        server.Client.Send("/tuning/morph", 0.5f, "just", "et19");
        server.Client.Send("/scale/name", "dorian");

        Assert.InRange(server.Stat("host_allocated_bytes") - before, 0, 20_000);
    }
}
