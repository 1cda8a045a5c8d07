using LiveScales.Engine.Parameters;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Commands;

/// <summary>
/// The store keeps commands in numbered slots, each with its own copy of the note that it borrowed. One thread may
/// write while another reads other slots.
/// </summary>
[AudioThread]
internal sealed class CommandStore
{
    private readonly Command[] commands;
    private readonly double[] values;
    private readonly ulong[] words;
    private readonly int valuesPerNote;
    private readonly int wordsPerNote;
    private readonly NoteSettings lentNote;

    public CommandStore(ParameterTable parameters, int slots)
    {
        valuesPerNote = parameters.All.Length;
        wordsPerNote = ParameterSet.WordsFor(parameters);
        commands = new Command[slots];
        values = new double[slots * valuesPerNote];
        words = new ulong[slots * wordsPerNote];
        lentNote = new NoteSettings(parameters);
    }

    public void Write(int slot, in Command command)
    {
        if (command.Note is null)
        {
            commands[slot] = command;
            return;
        }
        command.Note.Save(ValuesOf(slot), WordsOf(slot));
        commands[slot] = command.WithNote(lentNote);
    }

    /// <summary>Gives the command in a slot. Its note is valid until the next read.</summary>
    public ref readonly Command Read(int slot)
    {
        ref readonly var command = ref commands[slot];
        if (command.Note is not null)
            lentNote.Load(ValuesOf(slot), WordsOf(slot));
        return ref command;
    }

    private Span<double> ValuesOf(int slot) => values.AsSpan(slot * valuesPerNote, valuesPerNote);

    private Span<ulong> WordsOf(int slot) => words.AsSpan(slot * wordsPerNote, wordsPerNote);
}
