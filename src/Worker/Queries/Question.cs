using LiveScales.Theory.Catalogue;

namespace LiveScales.Worker.Queries;

/// <summary>A question is a client's call of a function, with all that another process needs to answer it.</summary>
/// <param name="Form">How the question is written, and how it is to be answered.</param>
/// <param name="Name">The OSC address, which may be a pattern, or the name of the page's function.</param>
/// <param name="Body">The whole OSC message, or the page's arguments as JSON in UTF-8.</param>
/// <param name="Live">The tuning and scale in which it was asked.</param>
/// <param name="IsTrusted">Whether the client may name files, and be sent a large reply.</param>
internal sealed record Question(QuestionForm Form, string Name, byte[] Body, LiveState Live, bool IsTrusted)
{
    public static Question From(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return new Question(
            Form: (QuestionForm)reader.ReadInt32(),
            Name: reader.ReadString(),
            Body: reader.ReadBytes(reader.ReadInt32()),
            Live: ReadLive(reader),
            IsTrusted: reader.ReadBoolean());
    }

    public byte[] ToBytes()
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write((int)Form);
        writer.Write(Name);
        writer.Write(Body.Length);
        writer.Write(Body);
        WriteLive(writer);
        writer.Write(IsTrusted);
        return bytes.ToArray();
    }

    private static LiveState ReadLive(BinaryReader reader) => new(
        Name: reader.ReadString(),
        TuningCents: ReadArray(reader, reader.ReadDouble),
        ScaleSteps: ReadArray(reader, reader.ReadInt32),
        ScaleCents: ReadArray(reader, reader.ReadDouble),
        RootKey: reader.ReadInt32(),
        RootHz: reader.ReadDouble(),
        KeysHz: ReadArray(reader, () => NullIfNaN(reader.ReadDouble())))
    {
        Description = reader.ReadString(),
    };

    private static double? NullIfNaN(double hz) => double.IsNaN(hz) ? null : hz;

    private static T[] ReadArray<T>(BinaryReader reader, Func<T> readItem)
    {
        var items = new T[reader.ReadInt32()];
        for (var index = 0; index < items.Length; index++)
            items[index] = readItem();
        return items;
    }

    private static void WriteArray<T>(BinaryWriter writer, T[] items, Action<T> writeItem)
    {
        writer.Write(items.Length);
        Array.ForEach(items, writeItem);
    }

    private void WriteLive(BinaryWriter writer)
    {
        writer.Write(Live.Name);
        WriteArray(writer, Live.TuningCents, writer.Write);
        WriteArray(writer, Live.ScaleSteps, writer.Write);
        WriteArray(writer, Live.ScaleCents, writer.Write);
        writer.Write(Live.RootKey);
        writer.Write(Live.RootHz);
        WriteArray(writer, Live.KeysHz, hz => writer.Write(hz ?? double.NaN));
        writer.Write(Live.Description);
    }
}
