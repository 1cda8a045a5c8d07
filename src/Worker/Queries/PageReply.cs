using LiveScales.Theory;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>Turns a result into the text that the page is sent.</summary>
internal static class PageReply
{
    private const int MostCharacters = 4 << 20;

    /// <exception cref="InputException">The result is too large.</exception>
    public static string JsonOf(object? result)
    {
        var json = Json.Write(result);
        if (json.Length > MostCharacters)
            throw new InputException("too large to show; ask for less with limit");
        return json;
    }
}
