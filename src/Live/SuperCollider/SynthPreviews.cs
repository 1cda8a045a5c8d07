using LiveScales.Engine.Commands;
using LiveScales.Engine.Parameters;
using LiveScales.Live.ForeignClients;
using LiveScales.Osc;
using LiveScales.Protocol.Requests;

namespace LiveScales.Live.SuperCollider;

/// <summary>
/// Reads the notes and releases that sclang has sent ahead of time, and leaves the nodes as they are.
/// </summary>
internal static class SynthPreviews
{
    /// <summary>Previews the note that <c>/s_new</c> will start.</summary>
    public static void PreviewStart(ScsynthServer server, Request request, OscReader values)
    {
        var state = server.Services.State;
        var instrument = values.Next();

        // These are the node's id, its add action and its target.
        values.Next();
        values.Next();
        values.Next();
        server.Synths.ReadPart(values, request);
        if (!request.ReadInstrument(request.Decode(instrument), state))
            return;

        var note = request.Note;
        while (!values.AtEnd)
        {
            var control = SynthControl.Read(ref values, ControlList.Values, request);
            if (control is not { Parameter: { } parameter, Bus: < 0 } || SynthNodes.GivesWayToPitch(parameter, note))
                continue;

            var value = request.ReadControl(parameter, control.Value, state, ForeignControls.VowelOf(note, state));
            if (!double.IsNaN(value))
                note[parameter] = value;
        }

        // A synth that was given no sustain is held until it is released, which only a note with an id can be.
        if (!note.Has(CommonParameters.Dur))
            note[CommonParameters.Dur] = 0;
        note[CommonParameters.Id] = int.MaxValue;
        server.Services.Engine.PostPreview(Command.Play(note), request);
    }

    /// <summary>Previews the release that <c>/n_set</c> will bring, if it closes the gate of one synth.</summary>
    public static void PreviewRelease(ScsynthServer server, Request request, OscReader values)
    {
        var closesGate = NodeCommands.GateOf(values, ControlList.Values, request) <= 0;
        if (closesGate && request.ReadNode(ref values, server.Tree) is { Kind: NodeKind.Note } node)
            server.Services.Engine.PostPreview(Command.ReleaseNote(node.NoteId, seconds: null), request);
    }
}
