using System.Runtime.CompilerServices;

namespace LiveScales.Protocol.Text;

/// <summary>
/// An interpolated string that makes no garbage, so that a stream of bad messages cannot cause a collection. It is
/// built in the scratch buffer of the object that receives it, and lasts until that object receives another.
/// </summary>
[InterpolatedStringHandler]
internal readonly ref struct ScratchText
{
    private readonly TextBuffer buffer;

    public ScratchText(int literalLength, int formattedCount, ITextScratch receiver)
    {
        buffer = receiver.Scratch;
        buffer.Clear();
    }

    public ReadOnlySpan<char> Text => buffer.Text;

    public void AppendLiteral(string text) => buffer.Append(text);

    public void AppendFormatted(string? text) => buffer.Append(text);

    public void AppendFormatted(scoped ReadOnlySpan<char> text) => buffer.Append(text);

    /// <summary>Writes <c>{text:quoted}</c>, which is a user's text, shortened and in quotes.</summary>
    public void AppendFormatted(scoped ReadOnlySpan<char> text, string format) => buffer.AppendQuoted(text);

    public void AppendFormatted(double number, string? format = null) => buffer.Append(number, format);
}
