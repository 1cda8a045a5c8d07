using System.Reflection;
using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>The addresses of one topic of the manual.</summary>
internal sealed record AddressChapter(string Title, ControlAddress[] Addresses)
{
    /// <summary>Collects the addresses that some classes declare as fields, in the order in which they stand.</summary>
    public static AddressChapter Of(string title, params Type[] classes) =>
        new(title, [.. classes.SelectMany(AddressesIn)]);

    private static IEnumerable<ControlAddress> AddressesIn(Type type) =>
        type.GetFields(BindingFlags.Public | BindingFlags.Static)
            .OrderBy(field => field.MetadataToken)
            .Select(field => field.GetValue(null))
            .OfType<ControlAddress>();
}
