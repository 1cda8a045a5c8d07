using LiveScales.Engine.Parameters;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.ForeignClients;

/// <summary>Keeps the settings of some notes, and so must be the one to change them.</summary>
internal interface INoteOwner
{
    /// <returns>False if the note is not one of its own.</returns>
    bool TryChange(long noteId, NoteSettings changes, Request request);
}
