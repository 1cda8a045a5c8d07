using LiveScales.Live.SuperCollider;
using LiveScales.Protocol.Addresses;

namespace LiveScales.Live.Tests.SuperCollider;

public class ScsynthCommandTests
{
    [Fact]
    public void Every_command_is_either_supported_or_refused() => Assert.Equal(
        ScsynthAddresses.All.Order(), ScsynthCommands.Supported.Keys.Concat(ScsynthCommands.Refused.Keys).Order());

    [Fact]
    public void The_manual_lists_every_supported_command()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/clients.md"));
        Assert.All(ScsynthCommands.Supported.Keys, command => Assert.Contains($"`{command}`", manual));
    }
}
