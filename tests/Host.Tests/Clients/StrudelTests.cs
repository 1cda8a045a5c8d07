using System.Diagnostics;

namespace LiveScales.Host.Tests.Clients;

/// <summary>The real Strudel plays a real server through its OSC bridge, and the recording is measured.</summary>
[Collection(Programs.OneAtATime)]
[Trait("Length", "Long")]
public sealed class StrudelTests : IDisposable
{
    private readonly RecordedScenes scenes = new();
    private int linesTyped;

    public void Dispose() => scenes.Dispose();

    [Needs("node", Package = "@strudel/osc")]
    public void Notes_waveforms_and_envelopes_mean_what_they_do_in_Strudel()
    {
        string[] arguments =
        [
            "--experimental-websocket", Programs.PathOf("strudel.mjs"),
            $"{scenes.Server.Port}", $"{Programs.FreePort()}",
        ];
        var start = new ProcessStartInfo("node", arguments) { RedirectStandardInput = true };
        using var strudel = new OutsideProgram(start);
        strudel.WaitForOutput("= ready");
        void Play(string name, string line) =>
            scenes.Record(name, 0.1, () => Evaluate(strudel, line), () => Evaluate(strudel, "hush"));

        // Each pattern has one note in its cycle of two seconds, which clip shortens.
        Play("name", """note("a4").s("triangle").clip(0.25).osc()""");
        Play("number", """note(57).s("square").clip(0.25).osc()""");
        Play("live", """n(4).s("sine").clip(0.25).set({ live: 1 }).osc()""");
        Play("adsr", """freq(500).s("sine").clip(0.4).adsr("0.01:0.05:0.25:0.01").osc()""");
        Play("example", Repository.PathOf("patches/clients/strudel/example.strudel"));

        var triangle = scenes["name"].From(0.1, 0.45);
        triangle.HasPitches(0.1, 440);
        Assert.Equal(1.0 / 9, triangle.AmplitudeAt(3 * 440) / triangle.AmplitudeAt(440), 0.002);
        var square = scenes["number"].From(0.1, 0.45);
        square.HasPitches(0.1, 220);
        Assert.Equal(1.0 / 3, square.AmplitudeAt(3 * 220) / square.AmplitudeAt(220), 0.002);
        var live = scenes["live"].From(0.1, 0.45);
        live.HasPitches(0.1, Sound.StepHz(7));
        var shaped = scenes["adsr"];
        Assert.Equal(0.25, shaped.From(0.1, 0.75).AmplitudeAt(500) / live.AmplitudeAt(Sound.StepHz(7)), 0.005);
        Assert.Equal(0.81, (double)Array.FindLastIndex(shaped.Left, sample => sample != 0) / shaped.Rate, 0.01);
        scenes["example"].From(0.05, 0.45).HasPitches(1, Sound.StepHz(-24));
        Assert.DoesNotMatch("(error|warning): /", scenes.Server.Process.Output);
    }

    private void Evaluate(OutsideProgram strudel, string line)
    {
        strudel.Type(line);
        linesTyped++;
        strudel.WaitForOutput("= done", linesTyped);
    }
}
