using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LiveScales.Worker.Analysis;

/// <summary>
/// An analysis message passes between the worker and the analysis process. Both run one executable, so the bytes are
/// those of memory.
/// </summary>
/// <param name="Kind">What the message says.</param>
/// <param name="Number">The number of the question that it is about.</param>
/// <param name="Payload">What <paramref name="Kind"/> describes.</param>
internal sealed record AnalysisMessage(AnalysisMessageKind Kind, int Number, byte[] Payload)
{
    /// <summary>The largest payload has room for the largest result that the page is sent.</summary>
    private const int LargestPayloadBytes = 16 << 20;

    private static int HeaderBytes => Unsafe.SizeOf<Header>();

    /// <returns>Null once the other end has gone, or has sent something that is no message.</returns>
    public static AnalysisMessage? Read(Stream stream)
    {
        try
        {
            Span<byte> headerBytes = stackalloc byte[HeaderBytes];
            stream.ReadExactly(headerBytes);
            var header = MemoryMarshal.Read<Header>(headerBytes);
            if (header.PayloadBytes is < 0 or > LargestPayloadBytes)
                return null;
            var payload = new byte[header.PayloadBytes];
            stream.ReadExactly(payload);
            return new AnalysisMessage(header.Kind, header.Number, payload);
        }
        catch (IOException)
        {
            return null;
        }
    }

    /// <summary>Writes the message, and drops it if the other end has gone. The reading thread sees that too.</summary>
    public void Write(Stream stream)
    {
        Span<byte> headerBytes = stackalloc byte[HeaderBytes];
        MemoryMarshal.Write(headerBytes, new Header(Kind, Number, Payload.Length));
        try
        {
            stream.Write(headerBytes);
            stream.Write(Payload);
            stream.Flush();
        }
        catch (IOException)
        {
            // The other end has gone.
        }
    }

    private readonly record struct Header(AnalysisMessageKind Kind, int Number, int PayloadBytes);
}
