using LiveScales.Engine.Keys;
using LiveScales.Midi;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Protocol.Addresses;

/// <summary>Reads MIDI bytes that are given as the arguments of a message.</summary>
internal static class RawMidi
{
    private const int MostBytes = Request.MostValues - 1;

    public static readonly Argument Bytes = Argument.Unparsed("BYTE", "Numbers, a blob, or OSC's MIDI type.");

    /// <summary>Puts the bytes in the request's list, or fails the request.</summary>
    public static bool Read(Request request)
    {
        var values = request.Message.Arguments;
        while (values.Next() is { Exists: true } value)
        {
            var holdsBytes = value.IsBlob || value.Tag == 'm';
            var count = holdsBytes ? BytesOf(value).Length : 1;
            if (request.List.Length + count > MostBytes)
                return request.Fail($"too many bytes; the limit is {MostBytes}");
            if (holdsBytes)
            {
                foreach (var item in BytesOf(value))
                    request.AddToList(item);
            }
            else if (request.ReadNumber(value, "BYTE", 0, 255, whole: true, out var number))
            {
                request.AddToList(number);
            }
        }
        return !request.HasFailed;
    }

    /// <summary>Copies the bytes that have been read into a buffer of the same length.</summary>
    public static ReadOnlySpan<byte> CopyTo(Request request, Span<byte> bytes)
    {
        for (var index = 0; index < bytes.Length; index++)
            bytes[index] = (byte)request.List[index];
        return bytes;
    }

    /// <summary>
    /// Says whether the bytes might end a note. Anything but one whole message might, since running status hides what
    /// it is.
    /// </summary>
    public static bool CanEndNotes(Request request) => Read(request) && request.List switch
    {
        [>= 128 and var status, var first, var second] => MidiStatus.CanEndNotes((int)status, (int)first, (int)second),
        [>= 0xF8 and < MidiStatus.Reset] => false,
        _ => true,
    };

    /// <summary>OSC's own MIDI type is a port and three bytes, which are padded when the message is shorter.</summary>
    private static ReadOnlySpan<byte> BytesOf(OscValue value) =>
        value.Tag == 'm' ? value.Bytes.Slice(1, Math.Clamp(MidiParser.LengthOf(value.Bytes[1]), 1, 3)) : value.Bytes;
}
