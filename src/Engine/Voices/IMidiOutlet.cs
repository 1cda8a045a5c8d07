using LiveScales.Engine.Parts;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Threading;

namespace LiveScales.Engine.Voices;

/// <summary>An outlet plays other instruments. It notices only the notes that are meant for them.</summary>
internal interface IMidiOutlet : INoteListener
{
    /// <summary>
    /// Passes on a MIDI message, or a piece of one, to one part's port. For more parts it goes to all.
    /// </summary>
    [AudioThread]
    void Send(PartSet parts, ReadOnlySpan<byte> bytes, long frame);

    /// <summary>Takes up a part's settings, or that it has none. It is called even if they are unchanged.</summary>
    [AudioThread]
    void Configure(int part, MidiOutSettings? settings, long frame);

    /// <summary>Forgets a part's settings. Notes that it has begun may still be held, and will be released.</summary>
    [AudioThread]
    void RemovePart(int part, long frame);

    /// <summary>Ends every note on the other instruments, after a panic or a release of all notes.</summary>
    [AudioThread]
    void EndAllNotes(long frame);
}
