using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Worker.Queries;
using static LiveScales.Live.Tests.NetworkedHost;

namespace LiveScales.Host.Tests.Access;

public sealed class TrustTests : IDisposable
{
    private readonly Scratch files = new();
    private readonly NetworkedHost network = new("192.168.1.0/24", "10.0.0.5", "2001:db8:1::/48");

    public TrustTests()
    {
        network.AddWorker(files);
        files.Write("five.scl", "Five\n5\n240.\n480.\n720.\n960.\n2/1\n");
    }

    public void Dispose()
    {
        network.Dispose();
        files.Dispose();
    }

    [Theory]
    [InlineData("127.0.0.1", true)]
    [InlineData("127.8.9.10", true)]
    [InlineData("[::1]", true)]
    [InlineData("[::ffff:127.0.0.1]", true)]
    [InlineData("192.168.1.0", true)]
    [InlineData("192.168.1.255", true)]
    [InlineData("10.0.0.5", true)]
    [InlineData("[2001:db8:1:2::9]", true)]
    [InlineData("192.168.2.0", false)]
    [InlineData("192.168.0.255", false)]
    [InlineData("10.0.0.6", false)]
    [InlineData("[2001:db8:2::9]", false)]
    [InlineData("0.0.0.0", false)]
    [InlineData("0.0.0.1", false)]
    [InlineData("[::]", false)]
    [InlineData("[::7f00:1]", false)]
    public void Only_this_machine_and_those_named_may_load_a_file(string address, bool isTrusted)
    {
        var replies = network.Send($"{address}:5000", "/tuning/load five.scl");
        Assert.StartsWith(
            isTrusted ? "/reply/tuning/load 5" : $"/error /tuning/load {TrustRules.Refusal}",
            Plain(Assert.Single(replies)));
        Assert.Equal(isTrusted ? 5 : 12, network.Instrument.State.Main.Tuning.Current.Size);
    }

    [Fact]
    public void The_flag_can_be_repeated_and_names_what_it_cannot_read()
    {
        var (status, _, errors) =
            LiveServer.Run("serve", "--port", "0", "--trust", "10.0.0.5", "--trust", "10.1.2.3/8", "--trust", "x");
        Assert.Equal(1, status);
        Assert.EndsWith("not 'x'.", Assert.Single(errors.Split('\n'), line => line.Contains("--trust must")).Trim());
    }

    [Fact]
    public void A_guest_can_play_retune_and_ask()
    {
        Assert.Empty(network.Send(Guest, "/tuning/edo 19"));
        Assert.Empty(network.Send(Guest, "/keyboard/programs 12 just"));
        Assert.Empty(network.Send(Guest, "/note/on 60 100"));
        network.Play(0.01);
        Assert.Equal((19, 1), (network.Instrument.State.Main.Tuning.Current.Size, network.Host.Voices));
        Assert.Equal(128, Assert.Single(network.Send(Guest, "/query/tuning/keys")).Arguments.Count);
    }

    [Fact]
    public void Every_address_that_declares_a_file_is_refused_and_cannot_be_put_on_a_knob()
    {
        var guarded = AddressBook.All.Where(address => address.NeedsTrust).ToList();
        Assert.Superset(
            "/eval /tuning/load /buffer/read /state/save /state/load /record/start".Split(' ').ToHashSet(),
            guarded.Select(address => address.Address).ToHashSet());
        Assert.All(guarded, address =>
        {
            AssertRefused(network.Send(Guest, $"{address.Address} {address.Example}"));
            Assert.Equal("/error", Assert.Single(network.Send(Guest, $"/midi/map 21 {address.Address} 0 1")).Address);
        });
    }

    [Fact]
    public void Every_function_that_is_given_a_file_is_refused()
    {
        var paths = Functions.All.Functions.SelectMany(function => function.Parameters
            .Where(parameter => parameter.About.IsPath).Select(parameter => (function, parameter))).ToList();
        Assert.NotEmpty(paths);
        Assert.All(paths, path =>
        {
            var function = path.function;
            var name = path.parameter.Name;
            var example = Theory.Catalogue.Arguments.FromRow(function, Theory.Catalogue.Word.Split(function.Example));
            var rest = example.TryGet(path.parameter, out _) ? "" : $"{name} five.scl";
            AssertRefused(network.Send(Guest, $"/query/{function.Name} {function.Example} {rest}"));
        });
    }

    [Theory]
    [InlineData("/keyboard/programs 12 five.scl")]
    [InlineData("/tuning/l?ad five.scl")]
    [InlineData("//load five.scl")]
    [InlineData("eval 1")]
    [InlineData("/query/tuning/rea[d] five.scl")]
    [InlineData("/b_allocRead 0 five.scl")]
    public void No_other_way_of_naming_a_file_gets_through(string line) => AssertRefused(network.Send(Guest, line));

    [Fact]
    public void A_message_that_is_scheduled_or_carried_in_another_is_refused()
    {
        var save = OscData.Message("/state/save", "state.json");
        var carried = network.Send(Guest, OscData.Message("/d_recv", new byte[4], save));
        AssertRefused(carried.FindAll(each => each.Address != "/done"));
        Assert.Empty(network.Send(Guest, OscPacket.Bundle(default(OscTime).Plus(0.02), save)));
        AssertRefused(network.Play(0.03));
    }

    [Fact]
    public void A_guest_may_step_through_the_performers_set_list()
    {
        Assert.Empty(network.Send(Local, "/keyboard/programs 12 five.scl"));
        Assert.Empty(network.Send(Guest, "/midi 192 1"));
        Assert.Equal(5, network.Instrument.State.Main.Tuning.Current.Size);
    }

    private static string Plain(Reply reply) => string.Join(' ', [reply.Address, .. reply.Arguments]);

    private void AssertRefused(List<Reply> replies)
    {
        Assert.NotEmpty(replies);
        Assert.All(replies, reply => Assert.Contains(TrustRules.Refusal, Plain(reply)));
        Assert.Equal(12, network.Instrument.State.Main.Tuning.Current.Size);
        Assert.Single(Directory.GetFileSystemEntries(files.Folder));
    }
}
