using LiveScales.Osc;
using LiveScales.Theory;

namespace LiveScales.Protocol.Clients;

/// <summary>A message from a server, as plain data.</summary>
internal sealed record Reply(string Address, List<object?> Arguments)
{
    public static Reply From(ReadOnlySpan<byte> packet)
    {
        var message = OscMessage.From(packet);
        return new Reply(OscData.AddressOf(message), OscData.ArgumentsOf(message));
    }

    /// <summary>Gives the message as it would be typed.</summary>
    public override string ToString()
    {
        var words = Arguments.Select(value => value is double number ? NumberText.Format(number) : value);
        return string.Join(' ', words.Prepend(Address));
    }
}
