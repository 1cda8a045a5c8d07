using LiveScales.Host.Rendering;
using LiveScales.Osc;
using LiveScales.Protocol.Cues;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests;

internal static class Typed
{
    /// <summary>The packet for an address and its arguments, written as in a cue file.</summary>
    public static byte[] Message(string line) => CueFile.Encode(Word.Split(line), new OscWriter());

    /// <summary>The score that a cue file with this text would be.</summary>
    public static CueList Cues(string text, string name = "test.cues") => new(name, CueFile.Parse(name, text));
}
