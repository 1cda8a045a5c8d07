using LiveScales.Live.Access;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Clients;
using LiveScales.Protocol.Messages;
using LiveScales.Worker.Queries;
using static LiveScales.Host.Tests.Access.Venue;

namespace LiveScales.Host.Tests.Access;

public sealed class TrustTests : IDisposable
{
    private readonly Venue venue = new("192.168.1.0/24", "10.0.0.5", "2001:db8:1::/48");

    public TrustTests() => venue.Files.Write("five.scl", "Five\n5\n240.\n480.\n720.\n960.\n2/1\n");

    public void Dispose() => venue.Dispose();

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
        var replies = venue.Say($"{address}:5000", "/tuning/load five.scl");
        Assert.Equal(isTrusted ? [] : [$"/error /tuning/load {TrustRules.Refusal}"], replies.ConvertAll(Plain));
        Assert.Equal(isTrusted ? 5 : 12, venue.Instrument.State.Tuning.Current.Size);
    }

    [Theory]
    [InlineData("192.168.1")]
    [InlineData("010.0.0.1")]
    [InlineData("10.0.0.0/33")]
    [InlineData("10.0.0.0/")]
    [InlineData("laptop")]
    public void An_address_that_could_be_misread_is_not_taken(string text) => Assert.Null(TrustedNetworks.Parse(text));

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
        Assert.Empty(venue.Say(Guest, "/tuning/edo 19"));
        Assert.Empty(venue.Say(Guest, "/keyboard/programs 12 just"));
        Assert.Empty(venue.Say(Guest, "/note/on 60 100"));
        venue.Play(0.01);
        Assert.Equal((19, 1), (venue.Instrument.State.Tuning.Current.Size, venue.Host.Voices));
        Assert.Equal(128, Assert.Single(venue.Say(Guest, "/query/tuning/keys")).Arguments.Count);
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
            AssertRefused(venue.Say(Guest, $"{address.Address} {address.Example}"));
            Assert.Equal("/error", Assert.Single(venue.Say(Guest, $"/midi/map 21 {address.Address} 0 1")).Address);
        });
    }

    [Fact]
    public void So_is_every_function_that_is_given_one()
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
            AssertRefused(venue.Say(Guest, $"/query/{function.Name} {function.Example} {rest}"));
        });
    }

    [Theory]
    [InlineData("/keyboard/programs 12 five.scl")]
    [InlineData("/tuning/l?ad five.scl")]
    [InlineData("//load five.scl")]
    [InlineData("eval 1")]
    [InlineData("/query/tuning/rea[d] five.scl")]
    [InlineData("/b_allocRead 0 five.scl")]
    public void No_other_way_of_saying_it_gets_through(string line) => AssertRefused(venue.Say(Guest, line));

    [Fact]
    public void Nor_does_a_message_that_is_scheduled_or_carried_in_another()
    {
        var save = OscData.Message("/state/save", "state.json");
        var carried = venue.Send(Guest, OscData.Message("/d_recv", new byte[4], save));
        AssertRefused(carried.FindAll(each => each.Address != "/done"));
        Assert.Empty(venue.Send(Guest, OscPacket.Bundle(default(OscTime).Plus(0.02), save)));
        AssertRefused(venue.Play(0.03));
    }

    [Fact]
    public void A_guest_may_step_through_the_performers_set_list()
    {
        Assert.Empty(venue.Say(Local, "/keyboard/programs 12 five.scl"));
        Assert.Empty(venue.Say(Guest, "/midi 192 1"));
        Assert.Equal(5, venue.Instrument.State.Tuning.Current.Size);
    }

    [Fact]
    public void A_script_or_a_page_is_trusted() =>
        Assert.True(venue.Trust.Covers(venue.Peer(Guest) with { Route = Routes.Worker }));

    private static string Plain(Reply reply) => string.Join(' ', [reply.Address, .. reply.Arguments]);

    private void AssertRefused(List<Reply> replies)
    {
        Assert.NotEmpty(replies);
        Assert.All(replies, reply => Assert.Contains(TrustRules.Refusal, Plain(reply)));
        Assert.Equal(12, venue.Instrument.State.Tuning.Current.Size);
        Assert.Single(Directory.GetFileSystemEntries(venue.Files.Folder));
    }
}
