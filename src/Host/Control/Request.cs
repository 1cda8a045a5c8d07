using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;

namespace LiveScales.Host.Control;

/// <summary>A control message with its arguments checked. The router fills the same few again and again.</summary>
internal sealed class Request
{
    public const int MostValues = 8192;

    private const int MostArguments = 8;

    /// <summary>The note parameters, where the address takes them.</summary>
    public NoteSettings Note { get; } = NoteParameters.NewSettings();

    private readonly double[] numbers = new double[MostArguments];
    private readonly Range[] texts = new Range[MostArguments];
    private readonly double[] list = new double[MostValues];
    private readonly char[] characters = new char[Osc.UdpTransport.MaxPacketBytes];
    private readonly char[] failure = new char[1024];
    private readonly byte[] packet = new byte[Schedule.LargestMessageBytes];
    private int listLength;
    private int charactersUsed;
    private int failureLength;
    private int packetLength;

    public Origin Origin { get; private set; }

    /// <summary>When it takes effect; 0 for at once.</summary>
    public long Frame { get; private set; }

    /// <summary>The values of the argument that is a list.</summary>
    public Span<double> List => list.AsSpan(0, listLength);

    /// <summary>The message as it came, for an address that reads it for itself.</summary>
    public Osc.OscMessage Message => Osc.OscMessage.From(packet.AsSpan(0, packetLength));

    public bool HasFailed => failureLength > 0;

    public ReadOnlySpan<char> Failure => failure.AsSpan(0, failureLength);

    /// <summary>A number, or the index of a choice. NaN for one left out that has no default.</summary>
    public ref double this[int argument] => ref numbers[argument];

    public bool Has(int argument) => !double.IsNaN(numbers[argument]);

    public double Or(int argument, double otherwise) => Has(argument) ? numbers[argument] : otherwise;

    /// <summary>Empty for one left out.</summary>
    public ReadOnlySpan<char> Text(int argument) => characters.AsSpan(texts[argument]);

    public void Begin(Osc.OscMessage message, in Origin origin, long frame)
    {
        Origin = origin;
        Frame = frame;
        Note.Clear();
        listLength = 0;
        charactersUsed = 0;
        failureLength = 0;
        packetLength = message.Bytes.Length;
        message.Bytes.CopyTo(packet);
        Array.Clear(texts);
    }

    public void AddToList(double value) => list[listLength++] = value;

    /// <summary>
    /// Decodes a value into the request's own memory. A number becomes the text that was typed for it.
    /// </summary>
    public ReadOnlySpan<char> Decode(Osc.OscValue value, int? argument = null)
    {
        var room = characters.AsSpan(charactersUsed);
        int length;
        if (value.IsNumber)
            Osc.OscData.AsTyped(value)
                .TryFormat(room, out length, default, System.Globalization.CultureInfo.InvariantCulture);
        else
            System.Text.Unicode.Utf8.ToUtf16(value.Bytes, room, out _, out length);
        if (argument is { } index)
            texts[index] = charactersUsed..(charactersUsed += length);
        return room[..length];
    }

    /// <summary>Refuses the message. The first cause given is the one reported.</summary>
    /// <returns>False, for a check to return.</returns>
    public bool Fail(ref Phrase cause) => Fail(cause.Text);

    /// <inheritdoc cref="Fail(ref Phrase)"/>
    public bool Fail(ReadOnlySpan<char> cause)
    {
        if (!HasFailed)
        {
            failureLength = Math.Min(cause.Length, failure.Length);
            cause[..failureLength].CopyTo(failure);
        }
        return false;
    }
}
