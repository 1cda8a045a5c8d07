using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Parts;
using LiveScales.Engine.Voices;
using LiveScales.Osc;
using LiveScales.Protocol.Lyrics;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Text;
using LiveScales.Theory.Text;

namespace LiveScales.Protocol.Requests;

/// <summary>
/// A control message with its arguments checked, or the reason why it was refused. The same few are filled again and
/// again, so that no message makes garbage.
/// </summary>
internal sealed class Request : ITextScratch
{
    public const int MostValues = 8192;

    private const int MostArguments = 8;
    private const int LongestFailure = 1024;

    private readonly double[] numbers = new double[MostArguments];
    private readonly Range[] texts = new Range[MostArguments];
    private readonly double[] list = new double[MostValues];
    private readonly char[] characters = new char[UdpTransport.MaxPacketBytes];
    private readonly byte[] packet = new byte[MessageLimits.LargestMessageBytes];
    private readonly TextBuffer failure = new(LongestFailure);
    private readonly TextBuffer warning = new(LongestFailure);
    private int listLength;
    private int charactersUsed;
    private int packetLength;

    public Origin Origin { get; private set; }

    /// <summary>The frame at which it takes effect, or 0 for at once.</summary>
    public long Frame { get; private set; }

    /// <summary>The slot of the part that it is for.</summary>
    public int Part => Origin.Part ?? PartSlots.Main;

    /// <summary>The part that its address names, or none if the address has no prefix.</summary>
    public PartSet NamedPart => Origin.Part is { } slot ? PartSet.Of(slot) : PartSet.None;

    /// <summary>The note parameters, if the address takes them.</summary>
    public NoteSettings Note { get; } = NoteParameters.NewSettings();

    /// <summary>The text of the note's <c>lyric</c>, if it has one. The note has only its key.</summary>
    public LyricText Lyric { get; } = new();

    /// <summary>The values of the argument that is a list.</summary>
    public Span<double> List => list.AsSpan(0, listLength);

    /// <summary>The message as it came, for an address that reads it for itself.</summary>
    public OscMessage Message => OscMessage.From(packet.AsSpan(0, packetLength));

    public bool HasFailed => !failure.IsEmpty;

    public ReadOnlySpan<char> Failure => failure.Text;

    /// <summary>What the sender is to be told if the message is carried out. It is usually empty.</summary>
    public ReadOnlySpan<char> Warning => warning.Text;

    /// <summary>The name of a part that does not exist, if that is why the message was refused.</summary>
    public TextBuffer MissingPart { get; } = new(MessageLimits.LongestAddress);

    TextBuffer ITextScratch.Scratch { get; } = new(LongestFailure);

    /// <summary>An argument's number, or the index of its choice. It is NaN if left out with no default.</summary>
    public ref double this[int argument] => ref numbers[argument];

    public bool Has(int argument) => !double.IsNaN(numbers[argument]);

    /// <summary>Gives an argument's number, or another value if it was left out.</summary>
    public double NumberOr(int argument, double fallback) => Has(argument) ? numbers[argument] : fallback;

    /// <summary>Gives an argument's text, which is empty if it was left out.</summary>
    public ReadOnlySpan<char> Text(int argument) => characters.AsSpan(texts[argument]);

    /// <summary>Forgets the last message, and takes a copy of the next.</summary>
    public void Begin(OscMessage message, in Origin origin, long frame)
    {
        Origin = origin;
        Frame = frame;
        Note.Clear();
        listLength = 0;
        charactersUsed = 0;
        failure.Clear();
        warning.Clear();
        MissingPart.Clear();
        packetLength = message.Bytes.Length;
        message.Bytes.CopyTo(packet);
        Array.Clear(texts);
    }

    public void AddToList(double value)
    {
        list[listLength] = value;
        listLength++;
    }

    /// <summary>
    /// Decodes a value as text, which lasts until the next is decoded. A number becomes the text that was typed for it,
    /// and a symbol from Sonic Pi loses its colon.
    /// </summary>
    public ReadOnlySpan<char> Decode(OscValue value)
    {
        var room = characters.AsSpan(charactersUsed);
        int length;
        if (value.IsNumber)
            OscData.AsTyped(value).TryFormat(room, out length, default, CultureInfo.InvariantCulture);
        else
            Utf8.ToUtf16(value.Bytes, room, out _, out length);

        var name = Symbol.NameOf(room[..length]);
        name.CopyTo(room);
        return room[..name.Length];
    }

    /// <summary>Decodes a value, and keeps it as the text of an argument.</summary>
    public ReadOnlySpan<char> KeepText(int argument, OscValue value)
    {
        var start = charactersUsed;
        charactersUsed += Decode(value).Length;
        texts[argument] = start..charactersUsed;
        return Text(argument);
    }

    /// <summary>Refuses the message. The first cause that is given is the one reported.</summary>
    /// <returns>False, for a check to return.</returns>
    public bool Fail(ReadOnlySpan<char> cause)
    {
        if (!HasFailed)
            failure.Set(cause);
        return false;
    }

    /// <inheritdoc cref="Fail(ReadOnlySpan{char})"/>
    public bool Fail([InterpolatedStringHandlerArgument("")] ScratchText cause) => Fail(cause.Text);

    /// <summary>Leaves a refused message unanswered, for a sender that has been told the cause already.</summary>
    public void WithholdFailure() => failure.Clear();

    /// <summary>
    /// Tells the sender of a doubt about a message that is carried out. The first doubt is the one told.
    /// </summary>
    public void Warn(ReadOnlySpan<char> doubt)
    {
        if (warning.IsEmpty)
            warning.Set(doubt);
    }

    /// <inheritdoc cref="Warn(ReadOnlySpan{char})"/>
    public void Warn([InterpolatedStringHandlerArgument("")] ScratchText doubt) => Warn(doubt.Text);
}
