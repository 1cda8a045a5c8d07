using LiveScales.Theory;

namespace LiveScales.Protocol.Addresses;

/// <summary>
/// What a machine that is not trusted is told, by either process, when it names a file or sends code.
/// </summary>
internal static class TrustRules
{
    public const string Refusal = "another machine may not run code or use files, unless serve --trust names it";

    /// <summary>Stands in for the file system in the job of a sender that is not trusted.</summary>
    public static string RefusePath(string path) => throw new InputException(Refusal);
}
