using System.Buffers.Text;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Live.Playback;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.ForeignClients;

/// <summary>
/// Numbers that the parameters of sounding notes follow: SuperCollider's buses, which Tidal uses too.
/// </summary>
internal sealed class ControlBuses
{
    /// <summary>There are as many buses as sclang assumes.</summary>
    public const int Count = 16384;

    private const int MostMappings = 4096;

    private readonly EngineLink engine;
    private readonly double[] values = new double[Count];
    private readonly List<BusMapping> mappings = new(MostMappings);
    private readonly NoteSettings change = NoteParameters.NewSettings();

    public ControlBuses(EngineLink engine)
    {
        this.engine = engine;
        engine.Notes.Received += note =>
        {
            if (note.Kind == NoteEventKind.Ended)
                Unmap(note.Id);
        };
    }

    /// <summary>Is offered each change first, before it goes straight to the engine.</summary>
    public INoteOwner? NoteOwner { get; set; }

    public double this[int bus] => values[bus];

    /// <summary>Reads a bus's name, which both clients write as text such as <c>c12</c>.</summary>
    /// <returns>The bus, or -1 if the value is anything else.</returns>
    public static int NamedBy(OscValue value)
    {
        if (value is not { IsText: true, Bytes: [(byte)'c', .. var digits] })
            return -1;
        var isNumber = Utf8Parser.TryParse(digits, out int bus, out var length) && length == digits.Length;
        return isNumber && bus is >= 0 and < Count ? bus : -1;
    }

    /// <summary>Adds a mapping. If there are too many, the parameter keeps the value that the bus has now.</summary>
    /// <returns>The parameter's value now.</returns>
    public double Map(in BusMapping mapping)
    {
        if (mappings.Count < MostMappings)
            mappings.Add(mapping);
        return mapping.ValueAt(values[mapping.Bus]);
    }

    /// <summary>Ends the mapping of one parameter of a note, or of all its parameters if none is named.</summary>
    public void Unmap(long noteId, NoteParameter? parameter = null)
    {
        for (var index = mappings.Count - 1; index >= 0; index--)
        {
            if (mappings[index].NoteId == noteId && (parameter is null || mappings[index].Parameter == parameter))
                mappings.RemoveAt(index);
        }
    }

    public void Set(int bus, double value, Request request)
    {
        values[bus] = value;
        foreach (var mapping in mappings)
        {
            if (mapping.Bus != bus)
                continue;
            change.Clear();
            change[mapping.Parameter] = mapping.ValueAt(value);
            if (NoteOwner?.TryChange(mapping.NoteId, change, request) != true)
                engine.Post(Command.SetNote(mapping.NoteId, change), request);
        }
    }
}
