using System.Buffers.Text;
using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Voices;
using LiveScales.Host.Control;
using LiveScales.Osc;

namespace LiveScales.Host.Clients;

/// <summary>
/// Numbers that parameters of sounding notes follow: SuperCollider's control buses, which Tidal uses too.
/// </summary>
internal sealed class ControlBuses
{
    /// <summary>As many as sclang assumes.</summary>
    public const int Count = 16384;

    private const int MostMappings = 4096;

    private readonly Session session;
    private readonly NoteSettings change = NoteParameters.NewSettings();
    private readonly double[] values = new double[Count];
    private readonly List<Mapping> mappings = new(MostMappings);

    public ControlBuses(Session session)
    {
        this.session = session;
        session.Notes.Heard += note =>
        {
            if (note.Kind == NoteEventKind.Ended)
                Unmap(note.Id, null);
        };
    }

    public double this[int bus] => values[bus];

    /// <summary>Both clients write a mapping as text such as <c>c12</c>.</summary>
    /// <returns>-1 if the value is anything else.</returns>
    public static int NamedBy(OscValue value) =>
        value is { IsText: true, Bytes: [(byte)'c', .. var digits] }
        && Utf8Parser.TryParse(digits, out int bus, out var length) && length == digits.Length
        && bus is >= 0 and < Count
            ? bus
            : -1;

    /// <summary>With too many mappings, the parameter keeps the value that the bus has now.</summary>
    /// <returns>The parameter's value now.</returns>
    public double Map(in Mapping mapping)
    {
        if (mappings.Count < MostMappings)
            mappings.Add(mapping);
        return mapping.ValueAt(values[mapping.Bus]);
    }

    public void Unmap(long noteId, NoteParameter? only)
    {
        for (var index = mappings.Count - 1; index >= 0; index--)
        {
            if (mappings[index].NoteId == noteId && (only is null || mappings[index].Parameter == only))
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
            if (session.Clients.Scsynth.Tree.Playing(mapping.NoteId) is { } node)
                session.Clients.Scsynth.Synths.Change(node, change, request);
            else
                session.Post(Command.SetNote(mapping.NoteId, change), request);
        }
    }

    /// <summary>A note's parameter is the bus's value times the scale, plus the offset.</summary>
    internal readonly record struct Mapping(
        long NoteId, NoteParameter Parameter, int Bus, double Scale = 1, double Offset = 0)
    {
        public double ValueAt(double value) => ForeignControls.Clamp(Parameter, value * Scale + Offset);
    }
}
