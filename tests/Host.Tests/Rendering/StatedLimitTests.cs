using LiveScales.Engine.Voices;
using LiveScales.Protocol.Addresses;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests.Rendering;

/// <summary>What a message is said to allow is allowed, and what is accepted does not fail later.</summary>
public class StatedLimitTests
{
    [Theory]
    [InlineData("/midi")]
    [InlineData("/midi/send")]
    public void As_many_bytes_are_taken_as_the_error_says_whether_they_are_numbers_or_a_blob(string address)
    {
        var host = new SimulatedHost();
        bool IsTooMany(params object?[] arguments)
        {
            host.Send(address, arguments);
            return host.ReplyLines().Exists(reply => reply.Contains("too many bytes; the limit is 8191"));
        }

        Assert.False(IsTooMany([.. Enumerable.Repeat<object>(0xFE, 8191)]));
        Assert.False(IsTooMany([.. Enumerable.Repeat<object>(254.0, 8191)]));
        Assert.False(IsTooMany(new byte[8190], 0xFE));
        Assert.True(IsTooMany([.. Enumerable.Repeat<object>(0xFE, 8192)]));
        Assert.True(IsTooMany(0xFE, new byte[8191]));
    }

    [Fact]
    public void Every_list_of_numbers_is_too_long_just_past_its_stated_limit() =>
        Assert.All(AddressBook.All.Where(address => address.Arguments is [.., { MostValues: > 0 }]), address =>
        {
            var host = new SimulatedHost();
            var most = address.Arguments[^1].MostValues;
            var example = Word.Split(address.Example).ConvertAll(DataType.Anything.Read.Invoke);
            var leading = example[..(address.Arguments.Length - 1)];

            host.Send(address.Address, [.. leading, .. Enumerable.Repeat<object>(2, most)]);
            Assert.DoesNotContain(host.ReplyLines(), reply => reply.Contains("too many"));
            host.Send(address.Address, [.. leading, .. Enumerable.Repeat<object>(2, most + 1)]);
            Assert.Contains($"the limit is {most}", Assert.Single(host.ReplyLines()));
        });

    [Fact]
    public void A_controller_that_has_been_mapped_to_a_note_parameter_can_be_moved_all_the_way() =>
        Assert.All(NoteParameters.All, parameter =>
        {
            var host = new SimulatedHost(voices: 1);
            host.Send("/midi/map", 21, parameter.Name, parameter.Min, parameter.Max);
            if (host.ReplyLines() is not [])
                return;

            host.Send("/midi", 0xB0, 21, 0, 21, 64, 21, 127);
            host.PlayBlock();
            Assert.Empty(host.ReplyLines());
        });
}
