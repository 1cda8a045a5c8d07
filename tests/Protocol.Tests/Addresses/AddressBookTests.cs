using LiveScales.Protocol.Addresses;

namespace LiveScales.Protocol.Tests.Addresses;

public class AddressBookTests
{
    [Fact]
    public void Every_address_says_what_it_does() => Assert.All(AddressBook.All, address =>
        Assert.All([address.Summary, .. address.Arguments.Select(argument => argument.Summary)],
            summary => Assert.EndsWith(".", summary)));
}
