using System.Diagnostics;

namespace LiveScales.Host.Tests.Clients;

/// <summary>The real Tidal starts from the boot file and plays a real server, and the recording is measured.</summary>
[Collection(Programs.OneAtATime)]
[Trait("Length", "Long")]
public sealed class TidalTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly RecordedScenes scenes = new();
    private int linesTyped;

    public void Dispose()
    {
        scenes.Dispose();
        scratch.Dispose();
    }

    [Needs("ghci", "timeout", HaskellPackage = "tidal")]
    public void Once_transitions_buses_cuts_and_panic_do_what_they_do_in_SuperDirt()
    {
        using var tidal = StartTidal();
        void Play(string name, string line) =>
            scenes.Record(name, 0.5, () => Evaluate(tidal, line), () => Evaluate(tidal, "panic"));

        // Only the panic can end the notes that last for an hour.
        Play("once", """once $ note "a5" # s "sine" # sustain 3600""");
        Play("high", """once $ note "c8" # s "sine" # sustain 3600""");
        Play("xfade", """xfadeIn 1 0.01 $ note "a7*4" # s "sine" """);
        Play("live", """d1 $ note "4*4" # s "sine" # live 1""");
        Play("panbus", """d1 $ note "0*4" # s "sine" # panbus 1 1""");
        Play("cut", """once $ stack [note "[0,4]" # orbit 0, note "7" # orbit 1]"""
            + """ # s "sine" # sustain 3600 # cut 1""");
        Play("mistakes", """d1 $ stack [s "bd*64", s "sine*32" # crush 4]""");

        scenes["once"].From(0.1, 0.4).HasPitches(0.1, 440);
        scenes["high"].From(0.1, 0.4).HasPitches(0.1, Sound.StepHz(36));
        scenes["xfade"].From(0.02, 0.2).HasPitches(0.5, 1760);
        scenes["live"].From(0.02, 0.2).HasPitches(0.5, Sound.StepHz(7));
        var panned = scenes["panbus"].From(0.1, 0.4);
        Assert.InRange(panned.Rms, 0, panned.Swapped.Rms / 10);
        var cut = scenes["cut"].From(0.2, 0.45);
        cut.HasPitches(0.5, Sound.StepHz(4), Sound.StepHz(7));
        Assert.InRange(cut.AmplitudeAt(Sound.StepHz(0)), 0, 0.001);
        Assert.Collection(
            tidal.Output.Split('\n').Where(line => line.Contains("/dirt/play", StringComparison.Ordinal)).Order(),
            error => Assert.Contains("unknown instrument 'bd'", error),
            warning => Assert.Contains("without crush", warning));
        Assert.DoesNotContain("error:", tidal.Output);
    }

    /// <summary>Gives Tidal ports of its own, so that it leaves alone any other Tidal on this machine.</summary>
    private OutsideProgram StartTidal()
    {
        var ports = $"cCtrlPort = {Programs.FreePort()}, cTempoPort = {Programs.FreePort()}";
        var boot = File.ReadAllText(Repository.PathOf("patches/clients/tidal/BootTidal.hs"))
            .Replace("57130", $"{scenes.Server.Port}")
            .Replace("startTidal liveScales defaultConfig", $"startTidal liveScales defaultConfig {{ {ports} }}");
        var bootFile = scratch.Write("BootTidal.hs", boot);
        // ghci outlives a plain request to stop.
        string[] arguments = ["-k", "2", "300", "ghci", "-ignore-dot-ghci", "-ghci-script", bootFile];
        var tidal = new OutsideProgram(new ProcessStartInfo("timeout", arguments) { RedirectStandardInput = true });
        tidal.WaitForOutput("Connected to SuperDirt");
        return tidal;
    }

    private void Evaluate(OutsideProgram tidal, string line)
    {
        tidal.Type(line);
        tidal.Type("""putStrLn "= done" """);
        linesTyped++;
        tidal.WaitForOutput("= done", linesTyped);
    }
}
