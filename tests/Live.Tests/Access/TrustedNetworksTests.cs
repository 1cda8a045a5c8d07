using LiveScales.Live.Access;
using LiveScales.Protocol.Messages;

namespace LiveScales.Live.Tests.Access;

public class TrustedNetworksTests
{
    [Theory]
    [InlineData("192.168.1")]
    [InlineData("010.0.0.1")]
    [InlineData("10.0.0.0/33")]
    [InlineData("10.0.0.0/")]
    [InlineData("laptop")]
    public void An_address_that_could_be_misread_is_not_taken(string text) => Assert.Null(TrustedNetworks.Parse(text));

    [Fact]
    public void A_script_or_a_page_is_trusted()
    {
        using var network = new NetworkedHost();
        Assert.True(network.Trust.Covers(network.Peer(NetworkedHost.Guest) with { Route = Routes.Worker }));
    }
}
