namespace LiveScales.Protocol.Text;

/// <summary>Has a buffer in which an interpolated string that is passed to one of its methods can be built.</summary>
internal interface ITextScratch
{
    TextBuffer Scratch { get; }
}
