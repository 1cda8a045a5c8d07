using LiveScales.Osc;
using LiveScales.Protocol.Pipe;

namespace LiveScales.Live.Tests.Dispatching;

/// <summary>A state file has been asked for, and the worker has not answered.</summary>
public sealed class WaitingForLoadTests : IPipeWriter
{
    private const int Loader = 1;
    private const int Other = 2;

    private readonly SimulatedHost host = new();

    public WaitingForLoadTests()
    {
        host.Instrument.Worker.Pipe = this;
        host.Send(OscData.Message("/state/load", "song.json"), Loader);
    }

    [Fact]
    public void Other_players_notes_go_ahead_and_the_rest_comes_through_if_the_worker_dies()
    {
        host.Send(OscData.Message("/note/on", 60, 100), Loader);
        host.Send(OscData.Message("/note/on", 64, 100), Other);
        host.Send(OscData.Message("/volume", 0.5f), Other);
        host.PlayBlock();
        Assert.Equal((1, 1.0), (host.Voices, host.Instrument.State.Settings.Volume));

        host.Instrument.ForgetWorker();
        host.PlayBlock();

        Assert.Equal((2, 0.5), (host.Voices, host.Instrument.State.Settings.Volume));
    }

    [Theory]
    [InlineData(Loader, "/panic")]
    [InlineData(Other, "/note/off", 60)]
    public void A_waiting_note_is_ended_by_what_overtakes_it(int port, string address, params object[] values)
    {
        host.Send(OscData.Message("/note/on", 60, 100), Loader);
        host.Send(OscData.Message(address, values), port);
        host.Play(0.1);

        host.Instrument.ForgetWorker();
        host.Play(1);

        Assert.Equal(0, host.Voices);
    }

    bool IPipeWriter.TryWrite(scoped in PipeMessage message) => true;
}
