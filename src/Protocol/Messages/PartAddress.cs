namespace LiveScales.Protocol.Messages;

/// <summary>Takes apart an address of the form <c>/part/NAME/ADDRESS</c>.</summary>
internal readonly ref struct PartAddress
{
    public const string Prefix = "/part/";

    public PartAddress(ReadOnlySpan<char> address)
    {
        var nameLength = address.StartsWith(Prefix) ? address[Prefix.Length..].IndexOf('/') : -1;
        Name = nameLength > 0 ? address.Slice(Prefix.Length, nameLength) : default;
        Rest = nameLength > 0 ? address[(Prefix.Length + nameLength)..] : address;
    }

    /// <summary>The part's name, which may be a pattern. It is empty if the address has no prefix.</summary>
    public ReadOnlySpan<char> Name { get; }

    /// <summary>The address without the prefix, and with its own leading slash.</summary>
    public ReadOnlySpan<char> Rest { get; }

    public bool HasPrefix => !Name.IsEmpty;
}
