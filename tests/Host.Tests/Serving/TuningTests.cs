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
        void Load(string file)
        {
            server.Client.Send("/tuning/load", file);
            Assert.Equal("/reply/tuning/load", server.Client.Receive(TimeSpan.FromSeconds(30))?.Address);
        }

        Load(path);
        server.Process.WaitForOutput("Loaded mine: 2 steps, period 1200 cents (2/1).");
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
            Load(scratch.Write($"{round}.scl", "Next\n2\n3/2\n2/1\n"));
            Assert.Equal(1.5, Ratio());
            scratch.Write($"{round}.scl", "Next\n2\n11/8\n2/1\n");
            Wait.Until(() => Ratio() == 1.375);
        }
    }

    [Fact]
    public void Saving_a_scale_leaves_the_root_that_was_chosen_and_saving_its_map_does_not()
    {
        using var scratch = new Scratch();
        const string Map = "0\n0\n127\n60\n60\n300\n0\n";
        var scale = scratch.Write("mine.scl", "Mine\n2\n3/2\n2/1\n");
        using var server = new LiveServer();
        server.Client.Send("/tuning/load", scale, scratch.Write("mine.kbm", Map));
        Assert.NotNull(server.Client.Receive(TimeSpan.FromSeconds(30)));
        double Hz(int key) => Math.Round((double)server.Client.Ask("tuning/keys")[key]!);
        server.Client.Send("/tuning/root", "A4", "400Hz");
        Assert.Equal(600, Hz(70));

        File.WriteAllText(scale, "Mine\n2\n5/4\n2/1\n");
        Wait.Until(() => Hz(70) == 500);
        scratch.Write("mine.kbm", Map + "! saved\n");
        Wait.Until(() => Hz(60) == 300);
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
