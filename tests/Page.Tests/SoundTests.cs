using System.Text.Json;
using LiveScales.Protocol.Clients;

namespace LiveScales.Web.Tests;

/// <summary>The spectrum and the recorder, as they are used without a page.</summary>
[Collection(nameof(BrowserFixture))]
public class SoundTests(BrowserFixture fixture)
{
    [Fact]
    public void The_query_gives_the_live_spectrum()
    {
        using var osc = new OscClient(fixture.Server.Port);
        osc.Send("/panic");
        osc.Send("/note/play", "freq", 1000, "voice", "sine", "pan", 1, "amp", 0.1, "dur", 100, "levelEnv", "none");
        fixture.Server.WaitForEngine();
        // The spectrum must hold none of the attack, nor of the notes before the panic.
        fixture.Server.LetPlay(0.5);
        var spectrum = JsonDocument.Parse((string)osc.Ask("server/spectrum", "right")[0]!).RootElement;
        Assert.Equal(1000, spectrum.GetProperty("peak_hz").GetDouble(), 0.1);
        Assert.Equal(-20, spectrum.GetProperty("db")[43].GetDouble(), 0.7);
    }

    [Fact]
    public void Recording_refuses_what_it_cannot_do_and_keeps_earlier_takes()
    {
        using var scratch = new Scratch();
        using var osc = new OscClient(fixture.Server.Port);
        string Answer(string address, params object?[] arguments)
        {
            osc.Send(address, arguments);
            return $"{osc.Receive(LiveServer.Patience)}";
        }

        var earlier = scratch.Write("take.wav", "an earlier take");
        Assert.Contains("nothing is being recorded", Answer("/record/stop"));
        Assert.Contains("must end in .wav", Answer("/record/start", scratch.PathOf("notes.txt")));
        Assert.StartsWith("/error /record/start", Answer("/record/start", scratch.PathOf("missing/take.wav")));
        Assert.Equal($"/reply/record/start {scratch.PathOf("take-2.wav")}", Answer("/record/start", earlier));
        Assert.Contains("already", Answer("/record/start"));
        Assert.Equal($"/reply/record/stop {scratch.PathOf("take-2.wav")}", Answer("/record/stop"));
        Assert.Equal("an earlier take", File.ReadAllText(earlier));
    }
}
