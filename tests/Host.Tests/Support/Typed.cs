using LiveScales.Host.Rendering;
using LiveScales.Osc;
using LiveScales.Theory.Catalogue;

namespace LiveScales.Host.Tests;

internal static class Typed
{
    /// <summary>The packet for an address and its arguments, written as in a cue file.</summary>
    public static byte[] Message(string line) => CueFile.Encode(Word.Split(line), new OscWriter());
}
