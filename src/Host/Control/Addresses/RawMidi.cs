using LiveScales.Engine.Keys;
using LiveScales.Midi;

namespace LiveScales.Host.Control.Addresses;

/// <summary>MIDI bytes as the arguments of a message.</summary>
internal static class RawMidi
{
    public static readonly Argument Bytes = Argument.Unparsed("BYTE", "Numbers, a blob, or OSC's MIDI type.");

    /// <summary>Puts the bytes in the request's list.</summary>
    public static bool Read(Request request)
    {
        var values = request.Message.Arguments;
        while (values.Next() is { Exists: true } value)
        {
            // OSC's own MIDI type is a port and three bytes, padded when the message is shorter.
            var bytes = value.Tag == 'm'
                ? value.Bytes.Slice(1, Math.Clamp(MidiParser.LengthOf(value.Bytes[1]), 1, 3))
                : value.Bytes;
            if (request.List.Length + bytes.Length >= Request.MostValues)
                return request.Fail($"too many bytes; the limit is {Request.MostValues - 1}");
            if (value.IsBlob || value.Tag == 'm')
            {
                foreach (var item in bytes)
                    request.AddToList(item);
            }
            else if (request.ReadNumber(value, "BYTE", 0, 255, whole: true, out var number))
            {
                request.AddToList(number);
            }
        }
        return !request.HasFailed;
    }

    /// <summary>Copies what has been read into a buffer of the same length.</summary>
    public static ReadOnlySpan<byte> Narrow(Request request, Span<byte> bytes)
    {
        for (var i = 0; i < bytes.Length; i++)
            bytes[i] = (byte)request.List[i];
        return bytes;
    }

    /// <summary>Anything but one whole message might, since running status hides what it is.</summary>
    public static bool CanEndNotes(Request request) => Read(request) && request.List switch
    {
        [>= 128 and var status, var first, var second] => MidiStatus.CanEndNotes((int)status, (int)first, (int)second),
        [>= 0xF8 and < MidiStatus.Reset] => false,
        _ => true,
    };
}
