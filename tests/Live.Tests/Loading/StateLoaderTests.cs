using LiveScales.Engine.Commands;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tests.Loading;

public class StateLoaderTests
{
    private readonly SimulatedHost host = new();

    [Fact]
    public void A_load_reaches_the_engine_whole_on_one_frame()
    {
        var song = Song(edo: 19, volume: "0.5");
        host.Play(0.01);

        Load(FieldSerializer.Write(song), Origin.Server with { Seconds = 0.25 });

        var commands = host.TakeCommands();
        Assert.All(commands, command => Assert.Equal(SimulatedHost.Rate / 4, command.Frame));
        Assert.Equal(
            [
                CommandKind.DefineVowel, CommandKind.DefineBreakpoint, CommandKind.DefineEnvelope,
                CommandKind.ChangeSettings, CommandKind.Retune, CommandKind.ChangePart, CommandKind.SetDefaults,
            ],
            commands.Select(command => command.Kind).Distinct());
        Assert.Equal(song.Describe(), host.Instrument.State.Describe());
        host.Instrument.Tick();
        Assert.Empty(host.TakeCommands());
    }

    /// <summary>Only a name that is new to the host takes memory, so the songs differ in their numbers.</summary>
    [Fact]
    public void Loading_makes_no_garbage()
    {
        var first = FieldSerializer.Write(Song(edo: 19, volume: "0.5")).ToArray();
        var second = FieldSerializer.Write(Song(edo: 31, volume: "0.25")).ToArray();

        var garbage = host.GarbageOf(() =>
        {
            Load(first, Origin.Server);
            host.PlayBlock();
            Load(second, Origin.Server);
            host.PlayBlock();
        });

        Assert.Equal(0, garbage);
        Assert.Equal(31, host.Instrument.State.Main.Tuning.Current.Size);
    }

    [Fact]
    public void A_load_whose_envelopes_find_no_room_changes_nothing()
    {
        var state = host.Instrument.State;
        for (var number = 0; number < state.Envelopes.Room; number++)
            host.Send("/envelope/set", $"own{number}", -1, -1, 1);
        host.PlayBlock();
        var before = state.Describe();
        var client = new OscPeer(host.Instrument.Replies.AddRoute(host), Port: 1);

        Load(FieldSerializer.Write(Song(edo: 19, volume: "0.5")), new Origin(client));

        Assert.StartsWith("/error /state/load ", Assert.Single(host.ReplyLines()));
        Assert.Equal(before, state.Describe());
        Assert.Empty(host.TakeCommands());
    }

    private static InstrumentState Song(int edo, string volume) => new InstrumentState().Apply($"""
        /tuning/edo {edo}; /scale/name dorian; /volume {volume}; /reverb {edo / 2}; /midi/out channels {edo};
        /formant/set hum 250 1100 2200 3300 4400 1 {volume} 0 0 0 0.2 0.1 0.1 0.1 0.1;
        /envelope/set swell 1 -1 0 1 {volume} 2 0 0.1 0; /set vowel hum levelEnv swell vibrato {edo};
        /midi/map {edo} breath 0 1; /midi/map {50 - edo} breath 1 0; /keyboard/programs 12 just
        """.ReplaceLineEndings(" "));

    private void Load(ReadOnlySpan<byte> state, Origin origin) =>
        host.Instrument.ReceiveFromWorker(new PipeMessage(PipeMessageKind.LoadState, origin, state));
}
