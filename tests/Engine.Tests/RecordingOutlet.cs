using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;

namespace LiveScales.Engine.Tests;

/// <summary>This outlet writes down all that the engine tells it.</summary>
internal sealed class RecordingOutlet : IMidiOutlet
{
    public List<NoteEvent> Notes { get; } = [];

    public List<string> Calls { get; } = [];

    public void Notice(in NoteEvent note) => Notes.Add(note);

    public void Send(PartSet parts, ReadOnlySpan<byte> bytes, long frame) =>
        Calls.Add($"{frame} send {Convert.ToHexString(bytes)}");

    public void Configure(int part, MidiOutSettings? settings, long frame) =>
        Calls.Add($"{frame} configure {settings?.Mode}");

    public void RemovePart(int part, long frame) => Calls.Add($"{frame} remove {part}");

    public void EndAllNotes(long frame) => Calls.Add($"{frame} end");
}
