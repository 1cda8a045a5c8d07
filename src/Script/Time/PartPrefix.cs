namespace LiveScales.Script.Time;

/// <summary>Writes and reads the prefix <c>/part/NAME</c> of an address.</summary>
internal static class PartPrefix
{
    private const string Start = "/part/";

    /// <summary>Addresses a part. With no part, the address stays as it is.</summary>
    public static string Join(string? part, string address) => part is null ? address : Start + part + address;

    /// <summary>Takes an address apart. The part may be an OSC pattern, and is null if there is no prefix.</summary>
    public static (string? Part, string Address) Split(string address)
    {
        var end = address.StartsWith(Start, StringComparison.Ordinal) ? address.IndexOf('/', Start.Length) : -1;
        return end > Start.Length ? (address[Start.Length..end], address[end..]) : (null, address);
    }
}
